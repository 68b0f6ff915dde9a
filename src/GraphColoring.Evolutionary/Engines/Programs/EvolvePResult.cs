using System.Text.Json.Serialization;

namespace GraphColoring.Evolutionary;

/// <summary>What a run of <see cref="EvolveP"/> learned, and whether it paid off.</summary>
[JsonConverter(typeof(ColoringJsonConverter))]
public sealed class EvolvePResult : EvolutionResult
{
    internal EvolvePResult(HoldoutValidation validation, string[]? nodeNames, RunSummary summary)
        : base(summary)
    {
        Program = validation.Winner.WithNames(nodeNames);
        Training = validation.Training;
        HeldBack = validation.HeldBack;
    }

    /// <summary>The winning program.</summary>
    public ColoringProgram Program { get; }

    /// <summary>How it does on the graphs that it was trained on. This flatters it.</summary>
    public ProgramScore Training { get; }

    /// <summary>
    /// How it does on the graphs that were held back, or null if none were. This is the better guide to new graphs,
    /// though a little hopeful, as these graphs picked the winner.
    /// </summary>
    public ProgramScore? HeldBack { get; }

    internal override Gist Gist => new(SolveOutcome.Found, Training.MeanColors);

    /// <inheritdoc/>
    public override string ToString() =>
        HeldBack is null ? $"Training: {Training}" : $"Training: {Training}. Held back: {HeldBack}";
}
