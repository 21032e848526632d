def builds = new File(basedir, 'build.log').text.split('Scanning for projects').drop(1)

assert builds[0].contains('room.Room: passed')

// From the top and from the module's own folder, the check judges the present spec and not the installed one.
assert builds[1].contains('room.Room: failed')
assert builds[2].contains('room.Room: failed')
assert new File(basedir, 'room/target/top/junit.xml').text.contains('failures="1"')

// No Java is generated for classes that other specs gave.
assert builds[3].contains('The specs of the module lamp have changed')

// A build that stops at an error in the first module leaves no green report in the second.
['junit.xml', 'report.html', 'findings.sarif'].each {
  assert new File(basedir, "room/target/tetragen/$it").text.contains("unknown name 'dim'")
}

return true
