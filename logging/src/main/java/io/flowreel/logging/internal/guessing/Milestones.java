package io.flowreel.logging.internal.guessing;

import io.flowreel.logging.internal.vocabulary.Events;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.stream.IntStream;

/** Names the times of a visit after their headings, and pairs those that are the start and the end of one thing. */
final class Milestones {
    private Milestones() {}

    static List<Mapping.Milestone> of(List<Heading> headings) {
        var milestones = new ArrayList<Mapping.Milestone>();
        var names = new HashSet<String>(List.of(Events.DEPART));
        var paired = new HashSet<Integer>();
        for (int i = 0; i < headings.size(); i++) {
            Heading heading = headings.get(i);
            // An arrival and a departure around the whole visit are its doors, and no use.
            int end = IntStream.range(
                            i + 1, i == 0 && heading.has(Cue.ARRIVE) && !heading.has(Cue.START) ? 0 : headings.size())
                    .filter(later -> !paired.contains(later) && isPair(heading, headings.get(later)))
                    .findFirst()
                    .orElse(-1);
            paired.add(end);
            String topic = String.join("_", topic(heading));
            String words = end >= 0
                    ? nameOfUse(heading, topic.isEmpty() || heading.has(Cue.START) ? "service" : topic)
                    : String.join("_", heading.without(Cue.TIME));
            String name = words.isEmpty() || (i > 0 && words.equals(Events.ARRIVAL)) || names.contains(words)
                    ? heading.text()
                    : words;
            while (!names.add(name)) {
                name += "_" + (i + 1);
            }
            milestones.add(new Mapping.Milestone(
                    name, end, heading.has(Cue.LEAVE) || (heading.ends() && i == headings.size() - 1)));
        }
        return milestones;
    }

    /** As are in_room and out_room, icu_admit and icu_discharge, and triage_time and triage_end_time. */
    private static boolean isPair(Heading start, Heading end) {
        if (start.has(Cue.START)) {
            return end.has(Cue.END)
                    && start.words().contains("in") == end.words().contains("out")
                    && start.without(Cue.TIME, Cue.START).equals(end.without(Cue.TIME, Cue.END));
        }
        return !start.ends()
                && (end.has(Cue.END)
                        ? !start.isOnly(Cue.TIME) && start.without(Cue.TIME).equals(end.without(Cue.TIME, Cue.END))
                        : start.has(Cue.ARRIVE)
                                && end.has(Cue.LEAVE)
                                && !topic(end).isEmpty()
                                && topic(start).equals(topic(end)));
    }

    private static List<String> topic(Heading heading) {
        List<String> words = heading.without(Cue.TIME, Cue.PERSON, Cue.LEAVE);
        return words.size() > 1 || heading.has(Cue.LEAVE)
                ? words.stream().filter(word -> !Cue.ARRIVE.matches(word)).toList()
                : words;
    }

    /** What a start is the start of: "ward" for {@code ward_start}. */
    static String nameOfUse(Heading start, String otherwise) {
        List<String> words = start.without(Cue.TIME, Cue.START, Cue.END, Cue.ARRIVE, Cue.LEAVE, Cue.PERSON).stream()
                .filter(word -> !word.equals("actual"))
                .toList();
        return words.isEmpty() || !start.has(Cue.START, Cue.END)
                ? otherwise
                : words.equals(List.of("wheels")) ? "theatre" : String.join("_", words);
    }
}
