using System.Diagnostics.CodeAnalysis;

namespace GraphColoring.Evolutionary;

/// <summary>
/// How many consecutive colours each node covers, and what the first of them must be a multiple of. A problem with
/// these has no demands, so its slots are its nodes.
/// </summary>
/// <param name="Widths">Each node's width.</param>
/// <param name="Alignments">Each node's alignment.</param>
internal sealed record Extents(int[] Widths, int[] Alignments)
{
    /// <summary>Those of a user's problem; null if all are 1.</summary>
    /// <exception cref="ArgumentException">One is not valid, or the problem has what they cannot go with.</exception>
    public static Extents? Of<TNode>(Graph<TNode> graph, ColoringProblem<TNode> problem)
        where TNode : notnull
    {
        if (problem is { Widths: null, Alignments: null })
        {
            return null;
        }

        var extents = new Extents(
            Read(graph, problem.Widths, "a width", nameof(problem.Widths)),
            Read(graph, problem.Alignments, "an alignment", nameof(problem.Alignments)));
        return !problem.HasExtents ? null
            : HasMisfit(problem, out string? misfit) ? throw ProblemChecks.Refusal(
                $"Widths and alignments cannot go with {misfit}", nameof(problem.Widths))
            : extents;
    }

    /// <summary>The lowest multiple of a node's alignment from a colour up.</summary>
    public long AlignUp(int node, long color) => AlignDown(node, color + Alignments[node] - 1);

    /// <summary>The highest multiple of a node's alignment up to a colour, which is not negative.</summary>
    public long AlignDown(int node, long color) => Alignments[node] == 1 ? color : color - (color % Alignments[node]);

    private static int[] Read<TNode>(
        Graph<TNode> graph, IReadOnlyDictionary<TNode, int>? given, string noun, string property)
        where TNode : notnull
    {
        int[] values = [.. Enumerable.Repeat(1, graph.NodeCount)];
        foreach (var (name, value) in given?.AsEnumerable() ?? [])
        {
            int node = graph.IndexOf(name);
            string? fault = node < 0 ? $"The graph has no node '{name}'."
                : value is < 1 or > ShapeModel.HighestColor
                    ? $"'{name}' has {noun} of {value}, but it must be from 1 to {ShapeModel.HighestColor}."
                : null;
            values[fault is null ? node : throw ProblemChecks.Refusal(fault, property)] = value;
        }

        return values;
    }

    private static bool HasMisfit<TNode>(ColoringProblem<TNode> problem, [NotNullWhen(true)] out string? misfit)
        where TNode : notnull
    {
        const string Rest = "They combine with edges, lists of colours, 'before', a palette and a cap on the span.";
        misfit = problem switch
        {
            { MaxColors: not null } => "a cap on the number of colours. Cap the span instead.",
            { Seek: Seek.FewestColors } => "seeking the fewest colours. Seek the least span instead.",
            _ when problem.Terms?.FirstOrDefault(term => !Suits(term)) is { } term =>
                $"the {(term.Cost is null ? "rule" : "cost")} '{term.Name ?? term.Kind}'. {Rest}",
            { HasCosts: true } => $"a cost. {Rest}",
            { Rooms.Count: > 0 } => $"rooms. {Rest}",
            { Separations: true } => $"separations. {Rest}",
            { Equitable: true } => $"equitable classes. {Rest}",
            _ when problem.Demands?.Values.Any(demand => demand > 1) == true => $"demands. {Rest}",
            _ when problem is not { Capacity: null, ColorCapacities: null }
                || problem.Palette?.Any(color => color?.Capacity is not null) == true => $"capacities. {Rest}",
            _ => null,
        };
        return misfit is not null;

        // Forbidden colours leave a list only where there is a palette.
        bool Suits(Term term) => term.Cost is null && (term.Kind is "allowed" or "before" or "clashes"
            || (term.Kind == "preferences" && problem.Palette is not null));
    }
}
