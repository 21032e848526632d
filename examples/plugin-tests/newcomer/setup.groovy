import java.util.zip.ZipFile

// The archive is unpacked, and used with no checkout.
def home = new File(basedir, "tetragen-$version")
new ZipFile(new File(checkout, "cli/target/tetragen-${version}-bin.zip")).withCloseable { zip ->
  zip.entries().findAll { !it.directory }.each { entry ->
    def file = new File(basedir, entry.name)
    file.parentFile.mkdirs()
    file.bytes = zip.getInputStream(entry).bytes
  }
}
def windows = File.separator == '\\'
def environment = [:]
def run = { List<String> command ->
  def builder = new ProcessBuilder(command*.toString()).directory(basedir).redirectErrorStream(true)
  builder.environment().putAll(environment)
  def process = builder.start()
  def output = process.inputStream.getText('UTF-8')
  assert process.waitFor() == 0: output
  output
}
def tetragen = { String... arguments ->
  run((windows ? ["$home/bin/tetragen.cmd"] : ['sh', "$home/bin/tetragen"]) + arguments.toList())
}

tetragen('init', 'started', '--package', 'org.example.ptt')
assert tetragen('decode', '--type', 'tetra.dl.DlPdu', '0x52500140/27').contains('MonitoredCallCleared')
assert tetragen('check', '--spec', 'started', '--system', 'Patient').contains('Patient: passed')
def played = new ProcessBuilder((windows ? ["$home/bin/tetragen.cmd"] : ['sh', "$home/bin/tetragen"])*.toString() +
    ['play', 'swmi', '--user', '1', '--store', 'swmi.db']).directory(basedir).start()
played.outputStream.withWriter { it << '{"t":2}\n' }
assert played.inputStream.text.startsWith('{"t":2,"line":1'): played.errorStream.text
assert played.waitFor() == 0 && new File(basedir, 'swmi.db').length() > 0
// The environment may name a collector, for the launcher's JVM and for TLC's, with one system or several.
[JAVA_TOOL_OPTIONS: ['--system', 'Patient'], JDK_JAVA_OPTIONS: [], _JAVA_OPTIONS: []].each { variable, systems ->
  environment = [(variable): '-XX:+UseG1GC']
  assert tetragen('check', '--spec', 'started', *systems).contains('Patient: passed')
}
environment = [:]
assert new File(home, 'bin/tetragen.cmd').text.startsWith('@echo off\r\n')
if (!windows) {
  def complete = '''source "$0"; COMP_WORDS=(tetragen init --p); COMP_CWORD=2; COMP_LINE="${COMP_WORDS[*]}"
      _complete_tetragen 2>/dev/null; echo "${COMPREPLY[*]}"'''
  assert run(['bash', '-c', complete, "$home/completion/tetragen.bash"]).trim() == '--package'
}

// The notices name exactly the libraries that it has.
def noticed = new File(home, 'NOTICES.txt').text.findAll(/(?m)^(\S+)[ *]+(Apache-2.0|BSD-3-Clause|MIT)  /) { it[1] }
def bundled = ['lib', 'library-java'].collectMany { new File(home, it).list().toList() }
    .findAll { !it.startsWith('tetragen-') }*.replaceFirst(/-\d.*|\.jar$/, '')
assert noticed.toSorted() == bundled.toSorted()
assert new File(home, 'licenses/Apache-2.0.txt').text.contains('Version 2.0, January 2004')

// The README's snippet is pasted into an empty project.
def snippet = (new File(checkout, 'README.md').getText('UTF-8') =~ /(?s)```xml\n(.*?)```/)[0][1]
def spec = new File(basedir, 'pasted/src/main/tspec/ping.tspec')
spec.parentFile.mkdirs()
spec.text = 'spec pasted\npdu Ping { count : u4 }\n'
new File(basedir, 'pasted/pom.xml').text = """<project>
  <modelVersion>4.0.0</modelVersion>
  <groupId>example</groupId>
  <artifactId>pasted</artifactId>
  <version>1</version>
  $snippet
</project>
"""
return true
