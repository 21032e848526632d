// The syntax of .tspec files. docs/language.md says what it means.
//
// DeclarationSplitter prepares the tokens: it drops line ends inside ( ) and [ ] and before {, and adds one before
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
    | kind=('element' | 'pdu') name parameters? (':' bound)? rows       # structDeclaration
    | 'choice' name (parameters (':' bound)? | ':' bound) alternatives  # choiceDeclaration
    | open='open'? 'family' name familyMembers                          # familyDeclaration
    | 'signal' name rows?                                               # signalDeclaration
    | partial='abstract'? kind=('process' | 'monitor' | 'block') name parameters? parents? members # processDeclaration
    | partial='abstract'? 'system' name parameters? basis? systemItems  # systemDeclaration
    ;

annotation : tag NL* ;
tag : '@' name '(' STRING ')' ;
end : NL | ',' ;

// ---- Data ----

enumValues : '{' (enumValue | end)* '}' ;
enumValue : annotation* NUMBER name tag* end ;

alternatives : '{' (alternative | end)* '}' ;
alternative : annotation* selector name rows? end ;
selector : others='else' | 'in' '{' range (',' NL* range)* NL* '}' | range ;

familyMembers : '{' (familyMember | end)* '}' ;
familyMember : qualifiedName end ;

rows : '{' (row | end)* '}' ;
row : annotation* rowBody tag* end ;

rowBody
    : carrier? name ':' type ('=' value=expression)? guard? fallback?   # fieldRow
    | 'spare' width=bound ('=' value=bound)? guard?                     # spareRow
    | kind=('align' | 'fill') bound guard?                              # paddingRow
    | 'optional' trait=('unterminated' | 'unordered')? rows             # optionalRows
    | kind=('require' | 'advise') expression NL* 'else' NL* STRING      # noteRow
    ;

carrier : kind=('type2' | 'flagged' | 'trailing') | repeated='repeated'? kind=('type3' | 'type4') '(' bound ')' ;
guard : 'when' expression ;
fallback : 'default' expression ;

type
    : kind=('sized' | 'counted') '(' bound ')' type                     # prefixedType
    | 'within' '(' expression unit=name ')' type                        # withinType
    | 'set' '(' bound ')' 'of' type                                     # setType
    | 'map' '(' bound ')' 'of' baseType 'to' type                       # mapType
    | baseType typeSuffix*                                              # suffixedType
    ;

baseType : qualifiedName (arguments | 'in' (range | '{' range (',' NL* range)* NL* '}'))? | '(' type ')' ;
typeSuffix : '[' expression? ']' ('at' 'most' bound)? | optional='?' ;
range : signedBound ('..' signedBound)? ;
signedBound : minus='-'? bound ;
bound : NUMBER | qualifiedName ;

// ---- Processes ----

parameters : '(' (parameter (',' parameter)* ','?)? ')' ;
parameter : name ':' type fallback? ;
parents : 'extends' qualifiedName (',' qualifiedName)* ;

members : '{' (member | end)* '}' ;
member : annotation* memberBody end ;

memberBody
    : 'port' name ('[' bound ']')? portItems                            # portMember
    | 'timer' name ('[' count=bound ']')? '=' amount=bound unit=name    # timerMember
    | durable='durable'? 'var' name ':' type ('=' expression)?          # varMember
    | 'ask' name parameters? ':' type fallback?                         # askMember
    | 'task' name parameters? ('default' block)?                        # taskMember
    | 'answer' name parameters? '=' NL* expression                      # answerMember
    | 'procedure' name parameters? block                                # procedureMember
    | initial='start'? 'state' ('*' | name (',' NL* name)*) transitions # stateMember
    | claim                                                             # claimMember
    | 'pool' name ('[' parameter ']')+ ':' qualifiedName ('at' 'most' bound)? queue? wires? # poolMember
    | 'member' name ':' qualifiedName arguments? queue? wires?          # singleMember
    | 'after' 'restart' block                                           # restartMember
    ;

queue : 'queue' bound ;
wires : '{' (wire | end)* '}' ;
wire : annotation* wireBody end ;

wireBody
    : 'answer' name parameters? '=' NL* expression block?               # answerWire
    | 'task' name parameters? block                                     # taskWire
    | 'after' kind=('step' | 'fault' | 'unexpected') block              # afterWire
    | transitionBody                                                    # ruleWire
    ;

portItems : '{' (portItem | end)* '}' ;
portItem : (direction='in' | optional='optional'? direction='out') message (',' NL* message)* end ;

transitions : '{' (transition | end)* '}' ;
transition : annotation* transitionBody end ;

transitionBody
    : kind='on' failure?? inputs carried? origin guard? block
    | kind=('ignore' | 'save') failure?? inputs carried? origin guard?
    | kind='spontaneous' trigger=name ('(' ')')? guard? block
    ;

// A list with a binder comes last, so `ignore A, save B` is two rules.
inputs : message binder=name? | message (',' NL* message)+ | message (',' NL* message)+ binder=name ;
carried : 'with' message binder=name? ;
origin : ('via' port=name ('[' bound ']')?)? ('from' peer=name)? address? ;
failure : 'failure' 'of' ;
address : 'addressed' ('alone' | 'to' group='group') ;

block : '{' (statement | end)* '}' ;
statement : statementBody end ;

statementBody
    : conditional                                                       # ifStatement
    | 'match' expression arms                                           # matchStatement
    | 'for' name 'in' expression block                                  # forStatement
    | 'let' name (':' type)? '=' expression                             # letStatement
    | 'send' value=expression 'via' name ('[' peer=expression ']')?     # sendStatement
    | 'broadcast' value=expression 'via' name ('to' to=expression)?     # broadcastStatement
    | 'send' failure?? expression 'to' indexed ('.' name index?)? address? refusal? # postStatement
    | 'start' indexed arguments? refusal?                               # startStatement
    | 'stop' indexed                                                    # stopStatement
    | 'goto' name                                                       # gotoStatement
    | 'set' name index? 'to' expression unit=name                       # delayStatement
    | kind=('set' | 'reset') name index?                                # timerStatement
    | name ('[' key=expression ']')? '=' value=expression               # assignStatement
    | name arguments                                                    # callStatement
    ;

refusal : NL* 'else' block ;
conditional : 'if' expression block (NL* 'else' (conditional | block))? ;

arms : '{' (arm | end)* '}' ;
arm : ('else' | cases+=qualifiedName (',' cases+=qualifiedName)* binder=name?) block end ;

// ---- Systems ----

basis : 'extends' qualifiedName arguments? ;
systemItems : '{' (systemItem | end)* '}' ;
systemItem : annotation* systemItemBody end ;

systemItemBody
    : name ('[' counter=name 'in' expression ']' | index)? ':' qualifiedName arguments? # instanceItem
    | 'connect' endpoint 'to' endpoint linkTrait* ('capacity' bound)? linkTrait* # connectItem
    | 'environment' offers                                              # environmentItem
    | 'watch' (input='input' 'of')? endpoint 'with' endpoint            # watchItem
    | 'for' name 'in' expression systemItems                            # forItem
    | 'limit' ('loops' | indexed '.' name) 'to' bound                   # limitItem
    | claim                                                             # claimItem
    | 'expect' 'violation' (owner=indexed '.')? own=indexed             # expectClaimItem
    | 'expect' kind=('unexpected' | 'range') message index? 'at' indexed '.' name # expectAtItem
    ;

claim
    : kind=('invariant' | 'settled' | 'reachable') name ':' NL* expression
    | kind='progress' name ':' NL* expression NL* 'leads' 'to' NL* expression
    ;

linkTrait
    : kind=('lossy' | 'blocking' | 'reporting')
    | kind='duplicating' ('at' 'most' bound)?
    | kind='overtaking' ('by' qualifiedName)?
    ;

endpoint : indexed '.' name index? ;
indexed : name index* ;

offers : '{' (offer | end)* '}' ;
offer : (expression 'to' endpoint address? ('at' 'most' bound)? | 'for' name 'in' expression offers | upset) end ;
upset : ('restart' indexed | 'fault' 'in' indexed '.' name) ('at' 'most' bound)? ;

// ---- Expressions, tightest first ----

expression
    : expression '.' name                                               # memberExpression
    | expression arguments                                              # callExpression
    | expression '[' expression ']'                                     # indexExpression
    | '-' expression                                                    # minusExpression
    | expression op=('*' | '/' | '%') NL* expression                    # binaryExpression
    | expression op=('+' | '-') NL* expression                          # binaryExpression
    | expression op='..' expression                                     # binaryExpression
    | expression op=('==' | '!=' | '<' | '<=' | '>' | '>=' | 'in') NL* expression # binaryExpression
    | expression 'is' qualifiedName                                     # isExpression
    | 'not' expression                                                  # notExpression
    | expression op='and' NL* expression                                # binaryExpression
    | expression op='or' NL* expression                                 # binaryExpression
    | <assoc=right> expression op='implies' NL* expression              # binaryExpression
    | 'if' expression NL* 'then' NL* expression NL* 'else' NL* expression # ifExpression
    | kind=('all' | 'some') name 'in' expression ':' NL* expression     # quantifiedExpression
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

index : '[' expression ']' ;
message : qualifiedName ('(' ')')? ;
qualifiedName : name ('.' name)* ;

// No word is reserved.
name
    : ID
    | 'abstract' | 'addressed' | 'advise' | 'after' | 'align' | 'all' | 'alone' | 'and' | 'answer' | 'ask' | 'at'
    | 'block' | 'blocking' | 'broadcast' | 'by' | 'capacity' | 'choice' | 'connect' | 'const' | 'counted'
    | 'default' | 'duplicating' | 'durable' | 'element' | 'else' | 'enum' | 'environment' | 'expect' | 'extends'
    | 'failure' | 'family' | 'fault' | 'fill' | 'flagged' | 'for' | 'from' | 'function' | 'goto' | 'group' | 'if'
    | 'ignore' | 'implies' | 'import' | 'in' | 'input' | 'invariant' | 'is' | 'leads' | 'let' | 'limit' | 'loops'
    | 'lossy' | 'map' | 'match' | 'member' | 'monitor' | 'most' | 'not' | 'of' | 'on' | 'open' | 'optional' | 'or'
    | 'out' | 'overtaking' | 'pdu' | 'pool' | 'port' | 'procedure' | 'process' | 'progress' | 'queue' | 'range'
    | 'reachable' | 'repeated' | 'reporting' | 'require' | 'reset' | 'restart' | 'save' | 'send' | 'set' | 'settled'
    | 'signal' | 'sized' | 'some' | 'spare' | 'spec' | 'spontaneous' | 'start' | 'state' | 'step' | 'stop'
    | 'system' | 'task' | 'then' | 'timer' | 'to' | 'trailing' | 'type' | 'type2' | 'type3' | 'type4' | 'unexpected'
    | 'unordered' | 'unterminated' | 'var' | 'via' | 'violation' | 'watch' | 'when' | 'with' | 'within'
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
