namespace GraphColoring.Evolutionary;

/// <summary>
/// The public method that a problem came through. One engine serves them all, but each has its own refusals and its
/// own stored forms, which released programs rely on.
/// </summary>
internal enum Method
{
    Optimize,

    /// <summary>It takes any colour number, and refuses lists that contradict each other outright.</summary>
    Solve,

    /// <summary>The check of a colouring against constraints. It takes any colour number and any lists.</summary>
    Verify,
}
