def log = new File(basedir, 'build.log').text

assert log =~ /Tests run: [1-9].* in org.example.ptt.FloorTest/
assert log.contains('org.example.ptt.floor.Patient: passed')
assert new File(basedir, 'pasted/target/classes/pasted/Ping.class').isFile()
assert !log.contains('The generated Java needs')
