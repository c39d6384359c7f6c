package org.allot.optimizer.auto.instance;

import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.IntStream;
import org.allot.timing.policy.Budget;
import org.allot.timing.policy.Carrier;
import org.allot.timing.policy.ResponseTimes;
import org.allot.timing.problem.Problem;
import org.allot.timing.problem.Routes;

/** The buses and the routes over them, and what they mean at best for each message. */
public final class Topology {
  public final Routes routes;
  public final Carrier[] carriers;

  /** The sender, then the receivers. */
  public final int[][] endsOfMessage;

  /** Whether some messages can pass between some subsystems and not between others. */
  public final boolean isUneven;

  /** By bus. */
  private final BitSet[] carried;

  private final long[] leastDelays;

  Topology(Problem problem) {
    routes = new Routes(problem);
    carriers = new Carrier[problem.buses().size()];
    Arrays.setAll(carriers, bus -> new Carrier(problem, bus));
    endsOfMessage = new int[problem.messages().size()][];
    Arrays.setAll(endsOfMessage, m -> Indices.toArray(problem.messages().get(m).ends()));
    isUneven =
        IntStream.range(0, problem.subsystems().size()).anyMatch(s -> routes.attachmentOf(s) > 0);
    carried = Arrays.stream(carriers).map(this::carriedBy).toArray(BitSet[]::new);
    int[] links =
        Indices.where(carriers.length, bus -> problem.buses().get(bus).subsystems().size() > 1);
    leastDelays = new long[endsOfMessage.length];
    Arrays.setAll(
        leastDelays,
        m ->
            Arrays.stream(links)
                .mapToLong(bus -> delay(m, bus))
                .min()
                .orElse(ResponseTimes.TOO_LATE));
  }

  private BitSet carriedBy(Carrier carrier) {
    BitSet messages = new BitSet();
    for (int m = 0; m < endsOfMessage.length; m++) {
      messages.set(m, carrier.leastResponse(m) <= carrier.policy().limit(m));
    }
    return messages;
  }

  public int messages() {
    return endsOfMessage.length;
  }

  /** Whether the bus can deliver the message in time if it has no other. */
  public boolean carries(int bus, int message) {
    return carried[bus].get(message);
  }

  /** The least that one bus adds to a chain; {@code TOO_LATE} if it cannot carry the message. */
  private long delay(int message, int bus) {
    return carries(bus, message)
        ? carriers[bus].policy().period(message) + carriers[bus].leastResponse(message)
        : ResponseTimes.TOO_LATE;
  }

  /** The least that a message adds to a chain if it leaves its subsystem, or {@code TOO_LATE}. */
  public long leastDelay(int message) {
    return leastDelays[message];
  }

  /** The same from one given subsystem to another; 0 within one. */
  public long leastDelay(int message, int from, int to) {
    long delay = routes.connects(from, to) ? 0 : ResponseTimes.TOO_LATE;
    for (int bus : routes.between(from, to)) {
      delay = ResponseTimes.add(delay, delay(message, bus));
    }
    return delay;
  }

  /** Whether the frames of every bus hold where no message disturbs them. */
  boolean framesHold() {
    return Arrays.stream(carriers)
        .allMatch(
            carrier ->
                carrier.schedule(new int[0], message -> 0, Budget.of(Long.MAX_VALUE)).isPresent());
  }
}
