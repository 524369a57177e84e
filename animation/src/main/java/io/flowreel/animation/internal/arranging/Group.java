package io.flowreel.animation.internal.arranging;

import io.flowreel.files.internal.text.NaturalOrder;
import io.flowreel.logging.internal.vocabulary.Role;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Cards that stay together, such as a queue and its units: stacks of them, from left to right. */
record Group(List<List<Card>> stacks) {
    private static final Pattern NUMBERED = Pattern.compile("(.*\\D)(\\d+)");
    private static final int FEWEST_FAMILIES = 3;
    private static final int HIGHEST_STACK = 4;

    Stream<Card> cards() {
        return stacks.stream().flatMap(List::stream);
    }

    /** Numbered places, such as clinics 1 to 11, have a group each; other queues stand before the units that they go to. */
    static List<Group> of(List<Card> cards, List<Link> links) {
        var queuesOf = new HashMap<Card, List<Card>>();
        var grouped = new HashSet<Card>();
        List<Group> families = families(cards, links);
        families.stream().flatMap(Group::cards).forEach(grouped::add);
        var seen = new HashSet<Card>();
        // A queue that is named after a step belongs to it, wherever its people are next seen.
        Stream<Link> named = cards.stream()
                .filter(card -> card.role == Role.QUEUE)
                .flatMap(queue -> cards.stream()
                        .filter(step ->
                                step.role == Role.USE && step.shows != Card.Shows.UNITS && queue.isNamedAfter(step))
                        .map(step -> new Link(queue, step, Long.MAX_VALUE)));
        for (Link link : Stream.concat(named, links.stream())
                .sorted(Comparator.comparingLong(link -> -link.count()))
                .toList()) {
            if (seen.add(link.from())
                    && link.from().role == Role.QUEUE
                    && link.to().role == Role.USE
                    && cards.contains(link.to())
                    && !grouped.contains(link.from())
                    && !grouped.contains(link.to())) {
                List<Card> queues = queuesOf.computeIfAbsent(link.to(), unused -> new ArrayList<>());
                if (queues.size() < Math.min(HIGHEST_STACK, link.to().events.size())) {
                    queues.add(link.from());
                    grouped.add(link.from());
                }
            }
        }
        Stream<Group> others = cards.stream()
                .filter(card -> !grouped.contains(card))
                .map(card -> new Group(
                        queuesOf.containsKey(card)
                                ? List.of(queuesOf.get(card), List.of(card))
                                : List.of(List.of(card))));
        return Stream.concat(others, families.stream()).toList();
    }

    private static List<Group> families(List<Card> cards, List<Link> links) {
        var byNumber = new TreeMap<String, List<Card>>(NaturalOrder.OF_NAMES);
        var stems = new ArrayList<String>();
        var leading = new HashSet<String>();
        var following = new HashSet<String>();
        for (Card card : cards) {
            Matcher name = NUMBERED.matcher(card.event());
            if (name.matches()) {
                byNumber.computeIfAbsent(name.group(2), unused -> new ArrayList<>())
                        .add(card);
                stems.add(name.group(1));
            }
        }
        for (Link link : links) {
            if (byNumber.values().stream()
                    .anyMatch(family -> family.contains(link.from()) && family.contains(link.to()))) {
                leading.add(stem(link.from()));
                following.add(stem(link.to()));
            }
        }
        // What is off the family's own path comes first, so that the path is unbroken.
        Comparator<Card> inOrder = Comparator.comparing(
                        (Card card) -> following.contains(stem(card)) || leading.contains(stem(card)))
                .thenComparing(card -> following.contains(stem(card)))
                .thenComparing(card -> stems.indexOf(stem(card)));
        List<Group> families = byNumber.values().stream()
                .filter(family -> family.size() > 1 && family.size() <= HIGHEST_STACK)
                .map(family ->
                        new Group(family.stream().sorted(inOrder).map(List::of).toList()))
                .toList();
        if (families.size() < FEWEST_FAMILIES) {
            return List.of();
        }
        // Like queues get equal room, so that they can be compared at a glance.
        families.stream()
                .flatMap(Group::cards)
                .filter(card -> card.role == Role.QUEUE)
                .collect(Collectors.groupingBy(Group::stem))
                .values()
                .forEach(alike -> {
                    int size = alike.stream().mapToInt(card -> card.size).max().orElse(0);
                    alike.forEach(card -> card.size = size);
                });
        return families;
    }

    private static String stem(Card card) {
        return NUMBERED.matcher(card.event()).replaceFirst("$1");
    }
}
