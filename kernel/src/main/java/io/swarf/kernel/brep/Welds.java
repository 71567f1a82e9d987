package io.swarf.kernel.brep;

/** Sets of vertices that are to become one, as a union-find forest. */
final class Welds {
    private final Draft draft;
    private final int[] parents;
    private boolean any;

    Welds(Draft draft) {
        this.draft = draft;
        this.parents = new int[draft.vertices.size()];
        for (int vertex = 0; vertex < parents.length; vertex++) {
            parents[vertex] = vertex;
        }
    }

    void join(int a, int b) {
        if (a != b) {
            parents[root(b)] = root(a);
            any = true;
        }
    }

    /** Moves the ends of every edge to the one vertex that stands for their set. */
    void apply() {
        for (int i = 0; any && i < draft.edges.size(); i++) {
            Edge edge = draft.edges.get(i);
            draft.edges.set(i, new Edge(edge.id(), edge.curve(), edge.range(), root(edge.start()), root(edge.end())));
        }
    }

    private int root(int vertex) {
        int root = vertex;
        while (parents[root] != root) {
            parents[root] = parents[parents[root]];
            root = parents[root];
        }
        return root;
    }
}
