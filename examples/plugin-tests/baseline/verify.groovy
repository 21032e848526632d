def log = new File(basedir, 'build.log').text

// A reserved value has been given a name, and the build passes.
def report = new File(basedir, 'target/tetragen-diff.md').text
assert report.startsWith('## Grade: compatible')
assert report.contains('adds value Barred: 2')

// Both versions import the library. A short address is no longer valid, and that fails the build.
def breaking = new File(basedir, 'target/breaking.md').text
assert breaking.contains('### `example.log.Entry`: breaking')
assert breaking.contains('user: Short(')
assert log.contains('A breaking change since example:baseline:1.0')

// Where it is allowed, it is still reported.
assert new File(basedir, 'target/allowed.md').text == breaking

assert log.contains('The baseline example:baseline:0.9 cannot be fetched')
