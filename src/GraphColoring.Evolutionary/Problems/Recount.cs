namespace GraphColoring.Evolutionary;

/// <summary>
/// An answer as the problem's terms count it: its costs, and the rules that it breaks. Searches keep running totals,
/// but only this is believed.
/// </summary>
internal sealed class Recount
{
    /// <summary>Takes ownership of the colours.</summary>
    public Recount(NumberedProblem problem, int[] colors)
    {
        Model = problem.Model;
        Placements = new Placements(Model.Graph, colors);
        Tally[] tallies = [.. problem.Terms.Select(term => Tally.Of(term, Placements))];
        Cost = CostBreakdown.Of(tallies);
        // What is wrong with a node by itself comes first, node by node.
        Violations = [.. tallies.SelectMany(tally => tally.Violations)
            .OrderBy(violation => violation.Term is DropsTerm or AllowedTerm ? violation.Nodes[0] : int.MaxValue)];
        var used = Placements.Classes.Keys;
        Span = used.Count == 0 ? 0 : (int)Math.Min(used.Max() + 1L - used.Min(), int.MaxValue);
    }

    public ShapeModel Model { get; }

    public Placements Placements { get; }

    public int[] Colors => Placements.Colors;

    public CostBreakdown Cost { get; }

    /// <summary>The rules that it breaks, apart from the cap on colours of a problem without costs.</summary>
    public Violation[] Violations { get; }

    public int ColorCount => Placements.Classes.Count;

    public int Span { get; }

    /// <summary>What the cap and the lower bound measure: the span with separations, or else the colours.</summary>
    public int Size => Model.Separations is null ? ColorCount : Span;

    /// <summary>What the problem asks to have least of.</summary>
    public double Value => Model.HasCosts ? Cost.Total : Size;

    public bool KeepsRules => Violations is [];

    public bool IsWithinCap => Model.MaxColors is not { } most || Size <= most;

    /// <summary>A sentence for each broken rule and for a broken cap, with <see cref="NodeMarks"/>.</summary>
    public IEnumerable<string> Describe()
    {
        var sentences = Violations.Select(Describe);
        return IsWithinCap || Model.HasCosts ? sentences
            : Model.Separations is null ? sentences.Append($"It has {Size} colours, but may have {Model.MaxColors}.")
            : sentences.Append($"It has a span of {Size}, but may have {Model.MaxColors}.");
    }

    public string Describe(Violation violation) => violation.Term.Describe(Placements, violation.Nodes);
}
