// The syntax of .tspec files. docs/language.md says what it means.
//
// Layout.java prepares the tokens: it drops line ends inside ( ) and [ ] and before {, and adds one before
// every } and at the end of the file. So every item ends in `end`, and a faulty one can be skipped.
grammar Tspec;

file : (declaration | NL)* EOF ;

declaration : annotation* declarationBody end ;

declarationBody
    : 'spec' qualifiedName                                              # specHeader
    | 'import' qualifiedName                                            # importHeader
    | 'type' name '=' type                                              # aliasDeclaration
    | 'const' name (':' type)? '=' expression                           # constDeclaration
    | 'function' name parameters ':' type '=' expression                # functionDeclaration
    | open='open'? 'enum' name ':' bound enumValues                     # enumDeclaration
    | kind=('element' | 'pdu') name (':' bound)? rows                   # structDeclaration
    | 'choice' name ':' bound alternatives                              # choiceDeclaration
    | open='open'? 'family' name familyMembers                          # familyDeclaration
    | 'signal' name rows?                                               # signalDeclaration
    | partial='abstract'? 'process' name parameters? parents? members   # processDeclaration
    | partial='abstract'? 'system' name parameters? basis? systemItems  # systemDeclaration
    ;

annotation : tag NL* ;
tag : '@' name '(' STRING ')' ;
end : NL | ',' ;

// ---- Data ----

enumValues : '{' (enumValue | end)* '}' ;
enumValue : annotation* NUMBER name tag* end ;

alternatives : '{' (alternative | end)* '}' ;
alternative : annotation* NUMBER name rows? end ;

familyMembers : '{' (familyMember | end)* '}' ;
familyMember : qualifiedName end ;

rows : '{' (row | end)* '}' ;
row : annotation* rowBody tag* end ;

rowBody
    : carrier? name ':' type ('=' value=expression)? guard?             # fieldRow
    | 'spare' width=bound ('=' value=bound)? guard?                     # spareRow
    | 'optional' rows                                                   # optionalRows
    ;

carrier : kind='type2' | repeated='repeated'? kind=('type3' | 'type4') '(' bound ')' ;
guard : 'when' expression ;

type
    : kind=('sized' | 'counted') '(' bound ')' type                     # prefixedType
    | 'set' '(' bound ')' 'of' type                                     # setType
    | 'map' '(' bound ')' 'of' baseType 'to' type                       # mapType
    | baseType typeSuffix*                                              # suffixedType
    ;

baseType : qualifiedName ('in' (range | '{' range (',' NL* range)* NL* '}'))? | '(' type ')' ;
typeSuffix : '[' expression? ']' ('at' 'most' bound)? | optional='?' ;
range : bound ('..' bound)? ;
bound : NUMBER | qualifiedName ;

// ---- Processes ----

parameters : '(' (parameter (',' parameter)* ','?)? ')' ;
parameter : name ':' type ;
parents : 'extends' qualifiedName (',' qualifiedName)* ;

members : '{' (member | end)* '}' ;
member : annotation* memberBody end ;

memberBody
    : 'port' name ('[' bound ']')? portItems                            # portMember
    | 'timer' name '=' bound unit=name                                  # timerMember
    | 'var' name ':' type ('=' expression)?                             # varMember
    | 'ask' name parameters? ':' type                                   # askMember
    | 'task' name parameters?                                           # taskMember
    | 'procedure' name parameters? block                                # procedureMember
    | initial='start'? 'state' ('*' | name (',' NL* name)*) transitions # stateMember
    ;

portItems : '{' (portItem | end)* '}' ;
portItem : direction=('in' | 'out') message (',' NL* message)* end ;

transitions : '{' (transition | end)* '}' ;
transition : annotation* transitionBody end ;

transitionBody
    : kind='on' inputs carried? origin guard? block
    | kind=('ignore' | 'save') inputs carried? origin guard?
    | kind='spontaneous' trigger=name ('(' ')')? guard? block
    ;

// A binder follows only a single message, so `ignore A, save B` is two rules.
inputs : message binder=name? | message (',' NL* message)+ ;
carried : 'with' message binder=name? ;
origin : ('via' port=name ('[' bound ']')?)? ('from' peer=name)? ;

block : '{' (statement | end)* '}' ;
statement : statementBody end ;

statementBody
    : conditional                                                       # ifStatement
    | 'match' expression arms                                           # matchStatement
    | 'for' name 'in' expression block                                  # forStatement
    | 'let' name (':' type)? '=' expression                             # letStatement
    | 'send' value=expression 'via' name ('[' peer=expression ']')?     # sendStatement
    | 'goto' name                                                       # gotoStatement
    | 'set' name 'to' expression unit=name                              # delayStatement
    | kind=('set' | 'reset') name                                       # timerStatement
    | name ('[' key=expression ']')? '=' value=expression               # assignStatement
    | name arguments                                                    # callStatement
    ;

conditional : 'if' expression block (NL* 'else' (conditional | block))? ;

arms : '{' (arm | end)* '}' ;
arm : ('else' | cases+=qualifiedName (',' cases+=qualifiedName)* binder=name?) block end ;

// ---- Systems ----

basis : 'extends' qualifiedName arguments? ;
systemItems : '{' (systemItem | end)* '}' ;
systemItem : annotation* systemItemBody end ;

systemItemBody
    : name ':' qualifiedName arguments?                                 # instanceItem
    | 'connect' endpoint 'to' endpoint lossy='lossy'? ('capacity' bound)? lossy='lossy'? # connectItem
    | 'environment' offers                                              # environmentItem
    | kind=('invariant' | 'settled' | 'reachable') name ':' NL* expression # claimItem
    | 'progress' name ':' NL* expression NL* 'leads' 'to' NL* expression # progressItem
    | 'expect' 'violation' name                                         # expectClaimItem
    | 'expect' kind=('unexpected' | 'range') message 'at' name '.' name # expectAtItem
    ;

endpoint : name '.' name ('[' bound ']')? ;

offers : '{' (offer | end)* '}' ;
offer : expression 'to' endpoint ('at' 'most' bound)? end ;

// ---- Expressions, tightest first ----

expression
    : expression '.' name                                               # memberExpression
    | expression arguments                                              # callExpression
    | expression '[' expression ']'                                     # indexExpression
    | expression op=('+' | '-') NL* expression                          # binaryExpression
    | expression op='..' expression                                     # binaryExpression
    | expression op=('==' | '!=' | '<' | '<=' | '>' | '>=' | 'in') NL* expression # binaryExpression
    | expression 'is' qualifiedName                                     # isExpression
    | 'not' expression                                                  # notExpression
    | expression op='and' NL* expression                                # binaryExpression
    | expression op='or' NL* expression                                 # binaryExpression
    | <assoc=right> expression op='implies' NL* expression              # binaryExpression
    | 'if' expression NL* 'then' NL* expression NL* 'else' NL* expression # ifExpression
    | '(' expression ')'                                                # parenthesizedExpression
    | '[' (expression (',' expression)* ','?)? ']'                      # listExpression
    | '{' NL* (expression (',' NL* expression)* NL*)? '}'               # setExpression
    | '{' NL* entry (',' NL* entry)* ','? NL* '}'                       # mapExpression
    | NUMBER                                                            # numberExpression
    | STRING                                                            # bitsExpression
    | name                                                              # nameExpression
    ;

arguments : '(' (argument (',' argument)* ','?)? ')' ;
argument : (name ':' | spread='..')? expression ;
entry : key=expression ':' value=expression ;

message : qualifiedName ('(' ')')? ;
qualifiedName : name ('.' name)* ;

// No word is reserved.
name
    : ID
    | 'abstract' | 'and' | 'ask' | 'at' | 'capacity' | 'choice' | 'connect' | 'const' | 'counted'
    | 'element' | 'else' | 'enum' | 'environment' | 'expect' | 'extends' | 'family' | 'for' | 'from'
    | 'function' | 'goto' | 'if' | 'ignore' | 'implies' | 'import' | 'in' | 'invariant' | 'is'
    | 'leads' | 'let' | 'lossy' | 'map' | 'match' | 'most' | 'not' | 'of' | 'on' | 'open' | 'optional'
    | 'or' | 'out' | 'pdu' | 'port' | 'procedure' | 'process' | 'progress' | 'range' | 'reachable'
    | 'repeated' | 'reset' | 'save' | 'send' | 'set' | 'settled' | 'signal' | 'sized' | 'spare'
    | 'spec' | 'spontaneous' | 'start' | 'state' | 'system' | 'task' | 'then' | 'timer' | 'to' | 'type'
    | 'type2' | 'type3' | 'type4' | 'unexpected' | 'var' | 'via' | 'violation' | 'when' | 'with'
    ;

ID : '_'* [A-Za-z] [A-Za-z0-9_]* ;
NUMBER : [0-9] ('_'? [0-9])* | '0' [bB] [01] ('_'? [01])* | '0' [xX] HEX ('_'? HEX)* ;
STRING : '"' ('\\' ~[\n] | ~["\\\n])* '"' ;
NL : '\n' ;
DOC : '///' (~[/\n] ~[\n]*)? -> channel(HIDDEN) ;
COMMENT : '//' ~[\n]* -> channel(HIDDEN) ;
SPACE : [ \t\f]+ -> skip ;
// Left to the parser, which reports it with the item that it spoils.
STRAY : . ;

fragment HEX : [0-9a-fA-F] ;
