package example.app;

import static org.junit.jupiter.api.Assertions.assertEquals;

import example.base.Initial;
import example.checks.Sample;
import example.more.Extra;
import org.junit.jupiter.api.Test;
import tetra.ss.Address;

class SampleTest {
  @Test
  void aTestSpecJoinsTypesFromEverywhere() {
    Sample sample = new Sample(new Invite(1, Initial.IDLE, new Extra(true)), new Address.Local(7));

    assertEquals(sample, Sample.decode(sample.encode()));
  }
}
