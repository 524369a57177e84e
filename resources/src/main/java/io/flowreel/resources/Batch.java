package io.flowreel.resources;

import io.flowreel.core.Entity;
import io.flowreel.core.Simulation;
import io.flowreel.core.internal.faults.Checks;
import io.flowreel.core.internal.kernel.Actor;
import io.flowreel.resources.internal.queues.Demand;
import io.flowreel.resources.internal.queues.Dispatcher;
import io.flowreel.resources.internal.queues.Line;
import io.flowreel.resources.internal.queues.Step;
import io.flowreel.resources.internal.units.Holder;
import java.util.List;

/** Entities that go on together when enough have gathered: a minibus, a class, a rack of samples. */
public final class Batch {
    private final Dispatcher dispatcher;
    private final Line line = new Line(true);
    private final Step step;
    private final int size;
    private double longestWait = Double.POSITIVE_INFINITY;

    /** Makes a batch of a size. The wait for it is logged as {@code <name>_wait_begins}. */
    public Batch(Simulation sim, String name, int size) {
        this.size = Checks.atLeast("The size of " + name, 1, size);
        dispatcher = Dispatcher.enrol(sim, name);
        step = new Step(dispatcher.kernel.rows, name, name);
    }

    /** Lets a batch go short when one of its members has waited this long. */
    public Batch longestWait(double time) {
        longestWait = Checks.notNegative("The longest wait", time);
        return this;
    }

    /** Waits until the batch goes, and returns its members in order. */
    public List<Entity> join(Entity entity) {
        Actor.of(entity).requireRunning();
        return request(entity).await();
    }

    /** Begins a request to join. It gives no members if it reneges or balks. */
    public Request<List<Entity>> request(Entity entity) {
        return Request.of(new Member(entity));
    }

    private void go() {
        List<Member> going = line.stream().map(Member.class::cast).toList();
        List<Entity> members = going.stream().map(member -> member.entity).toList();
        going.forEach(member -> member.members = members);
        dispatcher.touch(line);
    }

    private final class Member extends Demand<List<Entity>> {
        final Entity entity;
        List<Entity> members = List.of();

        Member(Entity entity) {
            super(Batch.this.dispatcher, Holder.of(Actor.of(entity), Batch.this.dispatcher), Batch.this.step);
            this.entity = entity;
        }

        @Override
        protected Line line() {
            return line;
        }

        @Override
        public boolean canBeMet() {
            return !members.isEmpty();
        }

        @Override
        protected void onQueued() {
            if (line.size() >= size) {
                go();
            } else if (longestWait < Double.POSITIVE_INFINITY) {
                kernel.schedule(longestWait, null, () -> {
                    if (isQueued()) {
                        dispatcher.change(Batch.this::go);
                    }
                });
            }
        }

        @Override
        protected List<Entity> take() {
            return members;
        }

        @Override
        protected List<Entity> refusal(Outcome how) {
            return List.of();
        }

        @Override
        public String toString() {
            return "the rest of batch " + Batch.this.step.name;
        }
    }
}
