namespace GraphColoring.Evolutionary;

/// <summary>The search that a <see cref="RuleAttempt"/> uses. Checkpoints store these numbers.</summary>
internal enum RuleMethod : byte
{
    /// <summary>The <see cref="EjectionSearch"/>.</summary>
    Ejection = 0,

    /// <summary>The <see cref="OverloadSearch"/>.</summary>
    Overload = 1,

    /// <summary>The <see cref="EquitableTabuSearch"/>.</summary>
    EquitableTabu = 2,

    /// <summary>The <see cref="BreakoutSearch"/>.</summary>
    Breakout = 3,

    /// <summary>The <see cref="RepairSearch"/>, which suits every problem.</summary>
    Repair = 4,
}
