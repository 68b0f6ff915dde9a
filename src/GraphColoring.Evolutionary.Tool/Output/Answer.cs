namespace GraphColoring.Evolutionary.Tool;

/// <summary>What came of a problem, whether a search or a program gave it.</summary>
internal sealed record Answer(Problem Problem, Coloring<string>? Coloring)
{
    /// <summary>The answer under rules and costs. If it clashes or drops nodes, there is no colouring.</summary>
    public Assignment<string>? Assignment { get; init; }

    /// <summary>The colour of each node that has one; null if nothing was found.</summary>
    public IReadOnlyDictionary<string, int>? Colors => Assignment?.Colors ?? Coloring;

    public ILookup<int, string>? Classes => Assignment?.Classes ?? Coloring?.Classes;

    /// <summary>The nodes in each colour and room. A key is a placement whose node is blank.</summary>
    public IEnumerable<IGrouping<Placement<string>, string>> Cells => (Assignment?.Placements ?? [])
        .OrderBy(place => place.Color).ThenBy(place => place.Room, StringComparer.Ordinal)
        .GroupBy(place => place with { Node = "" }, place => place.Node);

    public int? ColorCount => Assignment?.ColorCount ?? Coloring?.ColorCount;

    /// <summary>The colours, or span, proven necessary. Null if nothing was sought, or if none is enough.</summary>
    public int? LowerBound { get; init; }

    public IReadOnlyList<string> Clique { get; init; } = [];

    /// <summary>Why the lower bound holds; null under constraints.</summary>
    public LowerBoundProof<string>? Proof { get; init; }

    /// <summary>Why no colouring exists, if that is proven.</summary>
    public string? Reason { get; init; }

    public IReadOnlyList<string> ReasonNodes { get; init; } = [];

    /// <summary>The conflict and the nearest answer, where the search has no answer.</summary>
    public Impasse? Impasse { get; init; }

    /// <summary>How it differs from the warm start, if there was one.</summary>
    public Revision<string>? Changes { get; init; }

    /// <summary>The search, or null if a program gave the colouring.</summary>
    public EvolutionResult? Run { get; init; }

    /// <summary>What the search sought; null without rules or costs.</summary>
    public Seek? Sought => Problem.HasTerms ? (Run as OptimizeResult<string>)?.Sought : null;

    /// <summary>For a problem file or for demands: what was sought, and what each term counts.</summary>
    public IEnumerable<string> TermLines => Problem.Stated.IsExtended && Sought is { } sought
        ? [Wording.Of(sought), .. Assignment is null ? [] : Problem.TermLines(Assignment)]
        : [];

    public bool IsPaper { get; init; }

    public IReadOnlyList<EvolutionProgress> History { get; init; } = [];

    public IReadOnlyList<string> Warnings { get; init; } = [];

    public bool IsOptimal => Run is OptimizeResult<string> result
        ? result.IsOptimal
        : Coloring is not null && Coloring.ColorCount == LowerBound;

    public SolveOutcome Outcome =>
        ColorCount is not null ? SolveOutcome.Found
        : Reason is not null ? SolveOutcome.Impossible
        : SolveOutcome.NotFound;

    public ExitCode ExitCode => Outcome switch
    {
        SolveOutcome.Found => ExitCode.Success,
        SolveOutcome.Impossible => ExitCode.Impossible,
        _ => ExitCode.NoColoring,
    };

    public string Headline =>
        Assignment is not null ? $"{Assignment}{Verdict}."
        : Coloring is { ColorCount: var count } ? $"{Plural.Of(count, "colour")}{Verdict}."
        : Reason is not null ? $"Impossible. {Reason}"
        : $"No colouring {Wanted} was found{Closest}. One may still exist.";

    private string Verdict =>
        IsOptimal ? ", proven optimal"
        : LowerBound is { } bound && !Problem.HasCosts ? $", at least {bound} needed"
        : "";

    private string Wanted => Problem.Stated is { MaxColors: { } most, IsExtended: false }
        ? $"in {Problem.Extent(most)}"
        : "within the constraints";

    private string Closest =>
        History is [.., var last] && !Problem.Stated.IsExtended ? $"; the best had {last.Colors}" : "";

    /// <summary>What came of a run. Where that has no answer, this goes on to find out why.</summary>
    public static Answer Of(Problem problem, EvolutionResult run, EvolutionOptions options, CancellationToken token)
    {
        if (run is EvolveAOResult<string> plain)
        {
            return new(problem, plain.Coloring)
            {
                Run = run,
                LowerBound = plain.LowerBound,
                Clique = plain.Clique,
                Proof = plain.Proof,
            };
        }

        var result = (OptimizeResult<string>)run;
        var impasse = result.IsFound ? null : Impasse.Of(problem, result, options, token);

        // The search for the nearest answer can come upon one that breaks nothing.
        var found = result.Assignment ?? (impasse!.Nearest is { Broken.Count: 0 } valid ? valid : null);
        return new(problem, found?.Coloring)
        {
            Assignment = problem.HasTerms ? found : null,
            Run = run,
            LowerBound = result.LowerBound == int.MaxValue ? null : result.LowerBound,
            Reason = (problem.Stated.IsExtended ? impasse?.Conflict?.Reason : null) ?? result.Reason,
            ReasonNodes = impasse?.Conflict?.Nodes ?? result.ReasonNodes,
            Impasse = found is null ? impasse : null,
            Changes = Tool.Changes.SinceWarmStart(problem, found),
        };
    }
}
