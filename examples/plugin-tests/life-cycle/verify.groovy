def log = new File(basedir, 'build.log').text
def generated = new File(basedir, 'target/generated-sources/tetragen')

// The dependency's classes are used, not generated again.
assert new File(basedir, 'target/classes/example/log/Entry.class').isFile()
assert !new File(generated, 'tetra').exists()
assert new File(basedir, 'target/classes/META-INF/tspec/example.log/good.tspec').isFile()

// The reference covers the project's spec, and what that imports from the dependency.
assert new File(basedir, 'target/tetragen/doc/spec-example.log.html').text.contains('href="spec-tetra.ss.html"')

// The second build rewrites nothing, and takes its one share of the systems from the cache.
assert log.contains('Java files: 2, up to date')
assert log.contains('Unchanged: example.log.Second')
assert log.count('example.log.First: passed') == 1

// A spec with errors names its place, and leaves the earlier output alone.
assert log.contains("broken.tspec:4:20: error: unknown type 'Sis'; did you mean 'Ssi'?")
assert new File(generated, 'example/log/Entry.java').isFile()

// A failed check fails the build, and leaves its reports.
assert log.contains('example.racy.Overflows: failed')
for (report in ['report.html', 'junit.xml', 'findings.sarif']) {
  assert new File(basedir, "target/racy/$report").text.contains('count at counter.Counting')
}
