using System.Text.Json.Serialization;

namespace GraphColoring.Evolutionary;

/// <summary>
/// A recipe that colours any graph of one size. Each step names a place in the graph's <see cref="Reference"/>
/// sequence, and gives the node in that place the lowest colour that no coloured neighbour has.
/// </summary>
/// <remarks>It is immutable, and safe to share between threads. <see cref="EvolveP"/> learns one.</remarks>
[JsonConverter(typeof(ColoringJsonConverter))]
public sealed class ColoringProgram : IIndividual, IEquatable<ColoringProgram>
{
    private readonly int[] _sequence;

    /// <summary>Takes ownership of a permutation, and of a different name for each node.</summary>
    internal ColoringProgram(int[] sequence, ReferenceSequence reference, string[]? nodeNames = null)
    {
        _sequence = sequence;
        Reference = reference;
        NodeNames = nodeNames?.AsReadOnly();
    }

    /// <summary>The number of nodes of the graphs that it colours.</summary>
    public int NodeCount => _sequence.Length;

    /// <summary>
    /// The name of each node number, if it was trained on graphs of your own nodes; else null. A node's name is its
    /// <see cref="object.ToString"/>, in the invariant culture, and names are kept only if they all differ.
    /// </summary>
    public IReadOnlyList<string>? NodeNames { get; }

    /// <summary>The order of nodes that the steps point into.</summary>
    public ReferenceSequence Reference { get; }

    /// <summary>The steps: each place in the reference sequence once, counted from 0.</summary>
    public ReadOnlySpan<int> Sequence => _sequence;

    /// <summary>Makes a program from its steps. With 0, 1, 2 and so on by degree, it is largest-first.</summary>
    /// <param name="sequence">The numbers from 0 to n - 1, each once.</param>
    /// <param name="reference">The order of nodes that they point into.</param>
    /// <exception cref="ArgumentException">The sequence is not a permutation, or the reference is unknown.</exception>
    public static ColoringProgram FromSequence(
        ReadOnlySpan<int> sequence, ReferenceSequence reference = ReferenceSequence.Degree)
    {
        ReferenceSequences.Check(reference, nameof(reference));
        int[] steps = sequence.ToArray();
        return Permutation.FindFault(steps, steps.Length) is { } fault
            ? throw new ArgumentException(fault, nameof(sequence))
            : new ColoringProgram(steps, reference);
    }

    /// <summary>Reads a program that <see cref="Save(string)"/> wrote.</summary>
    /// <exception cref="InvalidDataException">It is damaged, no program, or of a newer format version.</exception>
    /// <exception cref="IOException">It cannot be read.</exception>
    public static ColoringProgram Load(string path)
    {
        using var stream = File.OpenRead(path);
        return ProgramJson.Read(stream, $"'{path}'");
    }

    /// <summary>Reads a program from the rest of a stream, and leaves the stream open.</summary>
    /// <inheritdoc cref="Load(string)"/>
    public static ColoringProgram Load(Stream stream)
    {
        ArgumentNullException.ThrowIfNull(stream);
        return ProgramJson.Read(stream, "the stream");
    }

    /// <summary>Writes the program as JSON. A failed write leaves an existing file as it was.</summary>
    /// <exception cref="IOException">The file cannot be written.</exception>
    public void Save(string path)
    {
        ArgumentException.ThrowIfNullOrWhiteSpace(path);
        AtomicFile.Write(path, Save);
    }

    /// <summary>Writes the program as JSON, and leaves the stream open.</summary>
    public void Save(Stream stream)
    {
        ArgumentNullException.ThrowIfNull(stream);
        ProgramJson.Write(this, stream);
    }

    /// <summary>Colours a graph, in time linear in its nodes and edges.</summary>
    /// <exception cref="ArgumentException">The graph does not have <see cref="NodeCount"/> nodes.</exception>
    public Coloring Color(Graph graph)
    {
        ArgumentNullException.ThrowIfNull(graph);
        if (graph.NodeCount != NodeCount)
        {
            throw new ArgumentException(
                $"The program is for graphs of {NodeCount} nodes, but this graph has {graph.NodeCount}.",
                nameof(graph));
        }

        var firstFit = new FirstFitLists(NodeCount);
        firstFit.Run(graph, Reference.NodesOf(graph), _sequence);
        return new Coloring(graph, firstFit.Colors);
    }

    /// <summary>Colours a graph of your own nodes, in time linear in its nodes and edges.</summary>
    /// <remarks>
    /// Nodes are matched to the <see cref="NodeNames"/>, so they may come in any order, and some may be absent. Nodes
    /// of new names take the places of absent ones, in order. Without names, list the nodes as in training.
    /// </remarks>
    /// <exception cref="ArgumentException">
    /// The graph has more than <see cref="NodeCount"/> nodes, or has fewer while the program has no names.
    /// </exception>
    public Coloring<TNode> Color<TNode>(Graph<TNode> graph)
        where TNode : notnull
    {
        ArgumentNullException.ThrowIfNull(graph);
        if (NodeNames is null || graph.NodeCount > NodeCount)
        {
            return new Coloring<TNode>(graph, Color(graph.Indexed));
        }

        int[] places = NodePlaces.Among(NodeNames, graph);
        var byPlace = Color(NodePlaces.Move(graph.Indexed, places, NodeCount));
        return new Coloring<TNode>(graph, Coloring.FromColors(graph.Indexed, places.Select(place => byPlace[place])));
    }

    /// <summary>Whether both have the same steps and the same reference sequence, whatever their names.</summary>
    public bool Equals(ColoringProgram? other) =>
        other is not null && Reference == other.Reference && Sequence.SequenceEqual(other.Sequence);

    /// <inheritdoc/>
    public override bool Equals(object? obj) => Equals(obj as ColoringProgram);

    /// <inheritdoc/>
    public override int GetHashCode() => Fingerprint.Of(Sequence, (ulong)Reference).GetHashCode();

    /// <inheritdoc/>
    public override string ToString() => $"A program for {Plural.Of(NodeCount, "node")}, by {Reference}";

    /// <summary>The program that follows its reference sequence from the first node to the last.</summary>
    internal static ColoringProgram Identity(int nodeCount, ReferenceSequence reference) =>
        new([.. Enumerable.Range(0, nodeCount)], reference);

    internal ColoringProgram WithNames(string[]? nodeNames) => new(_sequence, Reference, nodeNames);
}
