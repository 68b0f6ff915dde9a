namespace GraphColoring.Evolutionary;

/// <summary>Why a run ended.</summary>
public enum StopReason
{
    /// <summary>It proved that no answer is better.</summary>
    Optimal,

    /// <summary>It reached the number of colours that was asked for.</summary>
    TargetReached,

    /// <summary>It had no time or generation limit, and stopped improving.</summary>
    Stalled,

    /// <summary>It reached <see cref="EvolutionOptions.MaxGenerations"/>.</summary>
    GenerationLimit,

    /// <summary>It reached <see cref="EvolutionOptions.TimeLimit"/>.</summary>
    TimeLimit,

    /// <summary>Its token was cancelled.</summary>
    Cancelled,

    /// <summary>It proved that no colouring keeps to the constraints.</summary>
    Impossible,

    /// <summary>It has not ended: this is the best answer so far. No final result has this.</summary>
    Running,
}
