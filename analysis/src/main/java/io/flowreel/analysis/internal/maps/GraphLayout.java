package io.flowreel.analysis.internal.maps;

import java.util.ArrayList;
import java.util.List;
import org.eclipse.elk.alg.layered.LayeredLayoutProvider;
import org.eclipse.elk.alg.layered.options.CycleBreakingStrategy;
import org.eclipse.elk.alg.layered.options.LayeredMetaDataProvider;
import org.eclipse.elk.alg.layered.options.LayeredOptions;
import org.eclipse.elk.alg.layered.options.NodePlacementStrategy;
import org.eclipse.elk.alg.layered.options.OrderingStrategy;
import org.eclipse.elk.core.data.LayoutMetaDataService;
import org.eclipse.elk.core.options.Direction;
import org.eclipse.elk.core.options.EdgeRouting;
import org.eclipse.elk.core.util.BasicProgressMonitor;
import org.eclipse.elk.graph.ElkEdge;
import org.eclipse.elk.graph.ElkEdgeSection;
import org.eclipse.elk.graph.ElkLabel;
import org.eclipse.elk.graph.ElkNode;
import org.eclipse.elk.graph.ElkShape;
import org.eclipse.elk.graph.util.ElkGraphUtil;

/** Boxes and arrows laid out in layers by ELK, with y pointing down. Nothing else knows of ELK. */
public final class GraphLayout {
    /** A rectangle by its top left corner; a point if it has no size. */
    public record Box(double x, double y, double width, double height) {}

    static {
        LayoutMetaDataService.getInstance().registerLayoutMetaDataProviders(new LayeredMetaDataProvider());
        // The graph's classes initialise each other, so two threads that began them at once could deadlock. Here only
        // one can.
        new GraphLayout(true, 0, 0, 0).addNode(0, 0);
    }

    private final ElkNode graph = ElkGraphUtil.createGraph();
    private final List<ElkNode> nodes = new ArrayList<>();
    private final List<ElkEdge> edges = new ArrayList<>();

    /** Starts a graph whose nodes will be added roughly in the order of the flow. */
    public GraphLayout(boolean downwards, double nodeGap, double layerGap, double edgeGap) {
        graph.setProperty(LayeredOptions.DIRECTION, downwards ? Direction.DOWN : Direction.RIGHT);
        graph.setProperty(LayeredOptions.EDGE_ROUTING, EdgeRouting.POLYLINE);
        graph.setProperty(LayeredOptions.CYCLE_BREAKING_STRATEGY, CycleBreakingStrategy.MODEL_ORDER);
        graph.setProperty(LayeredOptions.CONSIDER_MODEL_ORDER_STRATEGY, OrderingStrategy.PREFER_NODES);
        graph.setProperty(LayeredOptions.NODE_PLACEMENT_STRATEGY, NodePlacementStrategy.NETWORK_SIMPLEX);
        graph.setProperty(LayeredOptions.SPACING_NODE_NODE, nodeGap);
        graph.setProperty(LayeredOptions.SPACING_NODE_NODE_BETWEEN_LAYERS, layerGap);
        graph.setProperty(LayeredOptions.SPACING_EDGE_NODE, edgeGap);
        graph.setProperty(LayeredOptions.SPACING_EDGE_EDGE, edgeGap);
        graph.setProperty(LayeredOptions.SPACING_NODE_SELF_LOOP, 18.0);
    }

    /** Does the work that makes the first layout slower than the rest. */
    public static void prepare() {
        // Being called is enough: it has this class initialised.
    }

    /** Routes the edges along the axes, which keeps a map with many of them tidy. */
    public void routeAtRightAngles() {
        graph.setProperty(LayeredOptions.EDGE_ROUTING, EdgeRouting.ORTHOGONAL);
        graph.setProperty(LayeredOptions.SPACING_EDGE_EDGE_BETWEEN_LAYERS, 9.0);
        graph.setProperty(LayeredOptions.SPACING_EDGE_NODE_BETWEEN_LAYERS, 14.0);
    }

    public int addNode(double width, double height) {
        ElkNode node = ElkGraphUtil.createNode(graph);
        node.setDimensions(width, height);
        nodes.add(node);
        return nodes.size() - 1;
    }

    /** Adds an edge. A heavier one is kept shorter and straighter. */
    public int addEdge(int from, int to, int weight) {
        ElkEdge edge = ElkGraphUtil.createSimpleEdge(nodes.get(from), nodes.get(to));
        edge.setProperty(LayeredOptions.PRIORITY_STRAIGHTNESS, weight);
        edge.setProperty(LayeredOptions.PRIORITY_SHORTNESS, weight);
        edges.add(edge);
        return edges.size() - 1;
    }

    /** Keeps room for a label: on the edge itself, or beside it if it is a loop. */
    public void addLabel(int edge, double width, double height) {
        ElkLabel label = ElkGraphUtil.createLabel("label", edges.get(edge));
        label.setDimensions(width, height);
        label.setProperty(LayeredOptions.EDGE_LABELS_INLINE, !edges.get(edge).isSelfloop());
    }

    /** Lays the graph out, and returns its extent. */
    public Box run() {
        synchronized (GraphLayout.class) { // ELK fills shared tables as it goes
            new LayeredLayoutProvider().layout(graph, new BasicProgressMonitor());
        }
        return box(graph);
    }

    public Box node(int node) {
        return box(nodes.get(node));
    }

    public Box label(int edge) {
        return box(edges.get(edge).getLabels().get(0));
    }

    /** The points of an edge, from its source to its target. */
    public List<Box> route(int edge) {
        ElkEdgeSection section = edges.get(edge).getSections().get(0);
        var points = new ArrayList<Box>();
        points.add(new Box(section.getStartX(), section.getStartY(), 0, 0));
        section.getBendPoints().forEach(bend -> points.add(new Box(bend.getX(), bend.getY(), 0, 0)));
        points.add(new Box(section.getEndX(), section.getEndY(), 0, 0));
        return points;
    }

    private static Box box(ElkShape shape) {
        return new Box(shape.getX(), shape.getY(), shape.getWidth(), shape.getHeight());
    }
}
