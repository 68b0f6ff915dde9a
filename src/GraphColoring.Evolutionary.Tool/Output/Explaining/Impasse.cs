using System.Text.Json;

namespace GraphColoring.Evolutionary.Tool;

/// <summary>What can be said of a problem for which a run has no answer.</summary>
/// <param name="Problem">The problem.</param>
/// <param name="Conflict">Some rules that cannot hold together, if it is proven impossible.</param>
/// <param name="Nearest">The answer that breaks the fewest rules.</param>
internal sealed record Impasse(Problem Problem, Conflict<string>? Conflict, Assignment<string>? Nearest)
{
    // Even a first answer then takes seconds, and nobody could read what it breaks.
    private const long MostNodesAndEdges = 1_000_000;

    // The first few of so many rules would say nothing, and most of them may not matter.
    private const int MostWorthListing = 1000;

    // After a proof, each of the two searches gets this part of the time limit, or a few seconds if that is more.
    private const double ShareAfterProof = 0.1;
    private static readonly TimeSpan LeastAfterProof = TimeSpan.FromSeconds(3);

    // A run that has used all its time goes on for this part of it, but no less than a cold start takes.
    private const double Overrun = 0.05;
    private static readonly TimeSpan LeastOverrun = TimeSpan.FromSeconds(0.25);

    public BrokenRules Rules { get; } = new(Problem);

    /// <summary>The conflict, and whether all of it is needed.</summary>
    public string[] ConflictSentences => Conflict is not { Rules.Count: > 0 } ? []
        : Conflict is { IsMinimal: false, Rules.Count: > MostWorthListing } ?
        [
            $"The proof rests on {Wording.Count(Conflict.Rules.Count, "rule")} about "
                + $"{Wording.Count(Conflict.Nodes.Count, Problem.NodeNoun)}.",
            "No small set of them that conflicts was found in the time.",
        ]
        :
        [
            $"These rules cannot hold together: {Conflict}.",
            Conflict.IsMinimal
                ? "Without any one of them, the others can. There may be further conflicts."
                : "Some of them may not matter. With more time, the list may get shorter.",
        ];

    public string? NearestSentence => Nearest is null ? null
        : $"The nearest answer found breaks {Wording.Count(Nearest.Broken.Count, "rule")}"
            + (Problem.HasCosts ? $", and costs {Wording.Amount(Nearest.Cost.Total)}:" : ":");

    public IEnumerable<string> Lines =>
    [
        .. ConflictSentences,
        .. Nearest is null ? [] : Rules.Lines(Nearest.Broken, indent: "  ").Prepend(NearestSentence!),
    ];

    public static Impasse Of(
        Problem problem, OptimizeResult<string> result, EvolutionOptions options, CancellationToken token)
    {
        long start = TimeProvider.System.GetTimestamp();
        var conflict = result.FindConflict(TimeFor(result, options, spent: TimeSpan.Zero), token);
        var time = TimeFor(result, options, TimeProvider.System.GetElapsedTime(start));
        bool isSmall = (long)problem.Graph.NodeCount + problem.Graph.EdgeCount <= MostNodesAndEdges;
        return new(problem, conflict, isSmall ? result.FindNearest(time, token) : null);
    }

    public void Write(Utf8JsonWriter json)
    {
        if (Conflict is null)
        {
            json.WriteNull("conflict");
        }
        else
        {
            json.WriteArray("conflict", Conflict.Rules, rule => Write(json, rule));
            json.WriteBoolean("isConflictMinimal", Conflict.IsMinimal);
        }

        json.WriteObjectOrNull("nearest", Nearest, nearest =>
        {
            Rules.Write(json, nearest.Broken);
            json.WriteRecount(Problem, nearest);
            ColoringJson.WritePlaces(json, NamedColors.Of(nearest));
        });
    }

    /// <summary>The time for one search; null for as much work as it does by itself.</summary>
    private static TimeSpan? TimeFor(OptimizeResult<string> result, EvolutionOptions options, TimeSpan spent)
    {
        if (options.TimeLimit is not { } limit)
        {
            // Searching on would go beyond the generations that were asked for.
            return result.StopReason == StopReason.GenerationLimit ? TimeSpan.Zero : null;
        }

        var overrun = Min(Max(limit * Overrun, Min(limit, LeastOverrun)), LeastAfterProof);
        return Max(overrun, Min(limit - result.Elapsed - spent, Max(limit * ShareAfterProof, LeastAfterProof)));

        static TimeSpan Min(TimeSpan one, TimeSpan other) => one < other ? one : other;

        static TimeSpan Max(TimeSpan one, TimeSpan other) => one > other ? one : other;
    }

    private static void Write(Utf8JsonWriter json, Rule<string> rule)
    {
        json.WriteStartObject();
        json.WriteString("name", rule.Name);
        json.WriteString("kind", rule.Kind);
        json.WriteNumberOrNull("term", rule.TermIndex);
        json.WriteStrings("nodes", rule.Nodes);
        json.WriteString("text", $"{rule}");
        json.WriteEndObject();
    }
}
