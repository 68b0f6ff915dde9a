namespace GraphColoring.Evolutionary;

/// <summary>
/// An answer as the problem's terms count it: its costs, and the rules that it breaks. Searches keep running totals,
/// but only this is believed.
/// </summary>
internal sealed class Recount
{
    /// <summary>Takes ownership of an answer in the model's colours.</summary>
    public Recount(NumberedProblem problem, int[] colors)
        : this(problem, colors, problem.Model.HasOwnNumbers
            ? [.. colors.Select(
                (color, slot) => slot < problem.Model.NodeCount ? problem.Model.NumberOf(color) : color)]
            : colors)
    {
    }

    private Recount(NumberedProblem problem, int[] colors, int[] numbers)
    {
        Problem = problem;
        Colors = colors;
        Placements = new Placements(Model.Ground, numbers);
        Tallies = [.. problem.Terms.Select(term => Tally.Of(term, Placements))];
        Cost = CostBreakdown.Of(Tallies);
        // What is wrong with a node by itself comes first, node by node.
        Violations = [.. Tallies.SelectMany(tally => tally.Violations)
            .OrderBy(violation => violation.Term is WholeTerm or AllowedTerm ? violation.Nodes[0] : int.MaxValue)];
        Span = Placements.Span;
    }

    public NumberedProblem Problem { get; }

    public Tally[] Tallies { get; }

    public ShapeModel Model => Problem.Model;

    public Placements Placements { get; }

    /// <summary>The answer as searches have it: the model's colours, and then any rooms.</summary>
    public int[] Colors { get; }

    public CostBreakdown Cost { get; }

    /// <summary>The rules that it breaks, apart from the cap on colours of a problem without costs.</summary>
    public Violation[] Violations { get; }

    public int ColorCount => Placements.Classes.Count;

    public int Span { get; }

    /// <summary>What the cap and the lower bound measure: the span, or else the colours.</summary>
    public int Size => Model.MeasuresSpan ? Span : ColorCount;

    /// <summary>What the problem asks to have least of.</summary>
    public double Value => Model.HasCosts ? Cost.Total : Size;

    public bool KeepsRules => Violations is [];

    public bool IsWithinCap => Model.MaxColors is not { } most || Size <= most;

    /// <summary>Counts anyone's answer, in the user's numbers, which may be outside the palette.</summary>
    public static Recount OfNumbers(NumberedProblem problem, int[] numbers) => new(problem, colors: [], numbers);

    /// <summary>A sentence for each broken rule and for a broken cap, with <see cref="NodeMarks"/>.</summary>
    public IEnumerable<string> Describe()
    {
        var sentences = Violations.Select(Describe);
        return IsWithinCap || Model.HasCosts ? sentences
            : Model.MeasuresSpan ? sentences.Append($"It has a span of {Size}, but may have {Model.MaxColors}.")
            : sentences.Append($"It has {Size} colours, but may have {Model.MaxColors}.");
    }

    public string Describe(Violation violation) => Describe(violation, Placements);

    public static string Describe(Violation violation, Placements answer) =>
        (violation.Term.Name is { } name ? $"{name}: " : "") + violation.Term.Describe(answer, violation.Nodes);
}
