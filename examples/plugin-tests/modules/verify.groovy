import java.util.zip.ZipFile

def builds = new File(basedir, 'build.log').text.split('Scanning for projects').drop(1)
def entries = { String jar ->
  new ZipFile(new File(basedir, jar)).withCloseable { zip ->
    zip.entries()*.name.findAll { it =~ /^example.*\.class|tspec$|tetragen/ }.toSorted()
  }
}
def outer = { List<String> names -> names.findAll { !it.contains('$') } }

// The jar has both executions' classes and specs, and nothing of a dependency, a test or a draft.
assert outer(entries('app/target/first.jar')) == [
  'META-INF/tspec/example.app/pdus.tspec',
  'META-INF/tspec/example.more/pdus.tspec',
  'example/app/Inbox.class',
  'example/app/Invite.class',
  'example/more/Extra.class',
]
assert entries('base/target/first.jar').findAll { it.endsWith('tspec') } == ['META-INF/tspec/example.base/ids.tspec']
assert builds[0].contains('example.checks.Invitation: passed')
assert builds[0] =~ /Tests run: 1.* in example.app.SampleTest/

// In another locale, time zone and working directory, no file changes.
assert builds[1].findAll(/Java files: \d+, (.*)/) { it[1] } == ['up to date'] * 4
assert !(builds[1] =~ /Compiling \d+ source/)
assert !builds[1].contains('Invitation')
assert new File(basedir, 'elsewhere').list() as List == ['README.txt']

// A rename and a deletion leave nothing behind, and the wider type reaches the module that imports it.
assert entries('base/target/first.jar').contains('example/base/Former$Item.class')
assert entries('base/target/renamed.jar').every { !(it =~ /Former|ids/) }
assert entries('base/target/renamed.jar').contains('META-INF/tspec/example.base/identities.tspec')
assert new File(basedir, 'app/target/generated-sources/tetragen/example/app/Invite.java').text.contains('long id')

assert builds[2] =~ /testIncludes\s+Ant patterns for the test specs/
