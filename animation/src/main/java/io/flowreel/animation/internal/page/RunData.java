package io.flowreel.animation.internal.page;

import io.flowreel.animation.internal.formats.Images;
import io.flowreel.animation.internal.panels.Panel;
import io.flowreel.animation.internal.runs.Attribute;
import io.flowreel.animation.internal.runs.Flows;
import io.flowreel.animation.internal.runs.RunView;
import io.flowreel.animation.internal.runs.SnapshotRows;
import io.flowreel.animation.internal.runs.TableRun;
import io.flowreel.files.internal.text.Json;
import io.flowreel.logging.internal.columns.Rows;
import io.flowreel.logging.internal.columns.TextColumn;
import io.flowreel.logging.internal.stays.Entities;
import io.flowreel.logging.internal.stays.RunStays;
import io.flowreel.logging.internal.stays.Stage;
import io.flowreel.logging.internal.vocabulary.Headings;
import io.flowreel.logging.internal.vocabulary.Role;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Base64;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.Deflater;
import java.util.zip.DeflaterOutputStream;

/**
 * One run packed for the player, which decode.js unpacks: each stay once, in columns, with every time as an index
 * into one table of the distinct times.
 */
final class RunData {
    final Map<String, Attribute> attributes = new LinkedHashMap<>();

    private final Panel panel;
    private final RunView run;
    private final RunStays stays;
    private final Images images;
    private final StageList list;
    private final double[] times;
    /** The index in {@link #times} of each row's time. */
    private final int[] timeOfRow;

    RunData(Panel panel, RunView run, List<String> columns, Images images) {
        this.images = images;
        this.panel = panel;
        this.run = run;
        stays = run.stays;
        list = new StageList(panel, run, images);
        Rows rows = run.rows();
        timeOfRow = new int[rows.size()];
        double[] distinct = new double[rows.size()];
        int count = 0;
        for (int row : rows.inTimeOrder()) {
            if (count == 0 || distinct[count - 1] != rows.time.get(row)) {
                distinct[count++] = rows.time.get(row);
            }
            timeOfRow[row] = count - 1;
        }
        times = Arrays.copyOf(distinct, count);
        Stream.of(
                        rows.pathway.hasValues(rows.size()) ? List.of(Headings.PATHWAY) : List.<String>of(),
                        columns,
                        run.table == null ? List.<String>of() : TableRun.FIXED)
                .flatMap(List::stream)
                .forEach(column -> attributes.computeIfAbsent(column, unused -> new Attribute(run, column)));
    }

    /** Base 64 of the deflated JSON, a zero byte, and the times with each of their eight bytes in a plane of its own. */
    String packed() {
        var bytes = new ByteArrayOutputStream();
        var deflater = new Deflater(Deflater.BEST_SPEED);
        try (var out = new DeflaterOutputStream(bytes, deflater, 1 << 16)) {
            Json.write(out, describe());
            out.write(0);
            byte[] plane = new byte[times.length];
            for (int shift = 56; shift >= 0; shift -= 8) {
                for (int i = 0; i < times.length; i++) {
                    plane[i] = (byte) (Double.doubleToRawLongBits(times[i]) >>> shift);
                }
                deflater.setLevel(shift >= 32 ? Deflater.BEST_SPEED : lowBytesLevel(plane));
                out.write(plane);
            }
        } catch (IOException impossible) {
            throw new UncheckedIOException(impossible);
        } finally {
            deflater.end();
        }
        return Base64.getEncoder().encodeToString(bytes.toByteArray());
    }

    /** The low bytes of random times are noise, which it is a waste of time to deflate. */
    private static int lowBytesLevel(byte[] plane) {
        long distinct = IntStream.range(0, Math.min(plane.length, 1024))
                .map(i -> plane[i])
                .distinct()
                .count();
        return distinct > 200 ? Deflater.NO_COMPRESSION : Deflater.BEST_SPEED;
    }

    private PackedRun describe() {
        var fields = new ArrayList<PackedRun.Field>();
        attributes.forEach((name, attribute) -> fields.add(new PackedRun.Field(
                name,
                run.table != null && name.equals(SnapshotRows.ICON)
                        ? attribute.values.stream().map(images::keyOf).toList()
                        : attribute.values,
                attribute.first,
                attribute.changes.stream()
                        .flatMapToInt(change -> IntStream.of(change.entity(), indexOf(change.time()), change.value()))
                        .toArray())));
        var states = new ArrayList<PackedRun.State>();
        list.poolNumbers.forEach((pool, number) -> pool.changes.forEach(change ->
                states.add(new PackedRun.State(number, change.unit(), indexOf(change.time()), change.state()))));
        List<PackedRun.Measure> measures = run.measures.values().stream()
                .filter(series -> run.table != null
                        || panel.places.containsKey(series.name())
                        || panel.settings.look().chart().contains(series.name()))
                .map(series -> new PackedRun.Measure(
                        series.name(),
                        series.times().stream().mapToInt(this::indexOf).toArray(),
                        series.values()))
                .toList();
        Flows flows = new Flows(panel.places::containsKey).add(run);
        return new PackedRun(
                run.table != null,
                list.stages,
                list.pools,
                states,
                measures,
                flows.main().stream()
                        .map(flow -> List.of(flow.from(), flow.to()))
                        .toList(),
                flows.hasMinor(),
                fields,
                entities(),
                stays());
    }

    private int indexOf(double time) {
        return Arrays.binarySearch(times, time);
    }

    private PackedRun.EntityColumns entities() {
        Entities entities = stays.entities();
        TextColumn ids = run.rows().entity;
        int[] codes = column(entities.size(), entity -> ids.code(entities.firstRow(entity)));
        return new PackedRun.EntityColumns(
                differences(column(codes.length, entity -> Math.max(0, codes[entity]))),
                Arrays.stream(codes)
                        .filter(code -> code < 0)
                        .mapToObj(ids::text)
                        .toList(),
                differences(column(codes.length, entity -> timeOfRow[entities.firstRow(entity)])),
                column(codes.length, entity -> length(entities.firstRow(entity), entities.departureRow(entity))));
    }

    private PackedRun.StayColumns stays() {
        int[] kept = IntStream.range(0, stays.size()).filter(this::isKept).toArray();
        int size = kept.length;
        return new PackedRun.StayColumns(
                differences(column(size, i -> stays.entity(kept[i]))),
                column(size, i -> list.number(run.stageOf(kept[i]))),
                differences(column(size, i -> timeOfRow[stays.row(kept[i])])),
                column(size, i -> length(stays.row(kept[i]), stays.endRow(kept[i]))),
                column(
                        size,
                        i -> stays.joined(kept[i]) == kept[i]
                                ? run.pools.unit(kept[i])
                                : i - Arrays.binarySearch(kept, stays.joined(kept[i]))),
                Arrays.stream(kept).anyMatch(stay -> stays.priority(stay) != 0)
                        ? Arrays.stream(kept).mapToDouble(stays::priority).toArray()
                        : new double[0],
                IntStream.range(0, size)
                        .filter(i -> stays.wasPreempted(kept[i]))
                        .toArray());
    }

    private boolean isKept(int stay) {
        Stage stage = run.stageOf(stay);
        boolean instant = stays.end(stay) == stays.start(stay);
        return list.number(stage) >= 0
                && !(stage.role == Role.ARRIVAL && instant)
                && !(stage.role == Role.QUEUE_EXIT
                        && !stays.givesUp(stays.row(stay))
                        && !panel.places.containsKey(stage.event));
    }

    /** How many distinct times lie from one row to another; -1 if there is no end. */
    private int length(int startRow, int endRow) {
        return endRow < 0 ? -1 : timeOfRow[endRow] - timeOfRow[startRow];
    }

    private static int[] column(int size, IntUnaryOperator value) {
        int[] column = new int[size];
        Arrays.setAll(column, value);
        return column;
    }

    private static int[] differences(int[] values) {
        for (int i = values.length - 1; i > 0; i--) {
            values[i] -= values[i - 1];
        }
        return values;
    }
}
