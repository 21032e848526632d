package dev.tetragen.reference;

import java.util.HashMap;
import java.util.Map;

/**
 * Hands out monitoring points: a new one for each call. A profile names the point of the monitored
 * user's latest call here or, if they have had none, the one that their first will get.
 */
final class MonitoringPoints {
  private static final int LAST = 0xFFFFFE;

  private record Pair(int monitoringUser, int monitored) {}

  private record Point(int ssi, boolean used) {}

  private final Map<Pair, Point> points = new HashMap<>();
  private int last;

  int forProfile(int monitoringUser, int monitored) {
    return points.computeIfAbsent(new Pair(monitoringUser, monitored), pair -> fresh()).ssi;
  }

  int forNextCall(int monitoringUser, int monitored) {
    Point kept = points.get(new Pair(monitoringUser, monitored));
    return (kept == null || kept.used ? fresh() : kept).ssi;
  }

  void offered(int monitoringUser, int monitored, int point) {
    points.put(new Pair(monitoringUser, monitored), new Point(point, true));
  }

  void forget(int monitoringUser, int monitored) {
    points.remove(new Pair(monitoringUser, monitored));
  }

  private Point fresh() {
    last = last % LAST + 1;
    return new Point(last, false);
  }
}
