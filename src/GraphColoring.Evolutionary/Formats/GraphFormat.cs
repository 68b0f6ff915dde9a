namespace GraphColoring.Evolutionary;

/// <summary>The formats that <see cref="GraphFile"/> reads.</summary>
public enum GraphFormat
{
    /// <summary>DIMACS text (<c>.col</c>), with <c>f</c> lines as allowed colours.</summary>
    Dimacs,

    /// <summary>Binary DIMACS (<c>.col.b</c>).</summary>
    DimacsBinary,

    /// <summary>One edge a row, as in SNAP, CSV and TSV files.</summary>
    EdgeList,

    /// <summary>One group a row, whose members must all differ in colour, as in <c>.stu</c> files.</summary>
    Groups,

    /// <summary>A group and one of its members in each row, such as a student and an exam. Members are nodes.</summary>
    Memberships,

    /// <summary>A square Matrix Market matrix (<c>.mtx</c>), whose entries off the diagonal are the edges.</summary>
    MatrixMarket,

    /// <summary>A matrix of any shape, whose columns are the nodes and whose rows are groups.</summary>
    MatrixRows,

    /// <summary>METIS adjacency lists (<c>.graph</c>).</summary>
    Metis,

    /// <summary>graph6 (<c>.g6</c>).</summary>
    Graph6,

    /// <summary>sparse6 (<c>.s6</c>).</summary>
    Sparse6,

    /// <summary>GraphML (<c>.graphml</c>).</summary>
    GraphML,

    /// <summary>A node and its neighbours in each row (<c>.adjlist</c>).</summary>
    AdjacencyList,

    /// <summary>A square table, in which an entry that is not zero or blank is an edge.</summary>
    AdjacencyMatrix,

    /// <summary>Graphviz's DOT (<c>.dot</c>, <c>.gv</c>).</summary>
    Dot,

    /// <summary>The Graph Modelling Language (<c>.gml</c>).</summary>
    Gml,

    /// <summary>Pajek (<c>.net</c>).</summary>
    Pajek,

    /// <summary>JSON with nodes and links, as D3 and NetworkX write it, or with each node's neighbours.</summary>
    NodeLink,

    /// <summary>GeoDa's and PySAL's lists of neighbouring regions (<c>.gal</c>).</summary>
    Gal,

    /// <summary>GeoDa's and PySAL's weighted pairs of regions (<c>.gwt</c>).</summary>
    Gwt,

    /// <summary>R-INLA's lists of neighbouring regions (<c>.graph</c>, <c>.adj</c>).</summary>
    Inla,

    /// <summary>A name with a start and an end in each row. Those that overlap are joined.</summary>
    Intervals,
}
