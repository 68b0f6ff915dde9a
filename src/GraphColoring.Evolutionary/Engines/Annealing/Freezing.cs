namespace GraphColoring.Evolutionary;

/// <summary>
/// The part of a cooling in which the answer takes shape. Before it all nodes move freely, and after it hardly any. A
/// depth says how far the temperature has fallen on a logarithmic scale, from 0 to 1.
/// </summary>
internal readonly record struct Freezing(double StartDepth, double EndDepth)
{
    // Mobility is 1 if a slice leaves no trace of the state before it, and 0 if it changes nothing.
    private const double MobilityWhenMelted = 0.95;
    private const double MobilityWhenFrozen = 0.2;

    // Outside it a cooling goes this much faster. No more, since the last cooling may have misjudged it.
    private const double Haste = 5;

    public static Freezing Unknown => new(0, 1);

    /// <summary>
    /// How much a slice changed a state. Nodes count by their degree, as the loose ones never settle.
    /// </summary>
    public static double Mobility(AnnealingModel tables, int[] before, int[] after)
    {
        var graph = tables.Model.Graph;
        long moved = 0;
        for (int node = 0; node < graph.NodeCount; node++)
        {
            moved += before[node] == after[node] ? 0 : 1 + graph.Degree(node);
        }

        double movedByChance = (graph.NodeCount + graph.Arcs.Length) * (1 - (1.0 / tables.ChoiceCount));
        return moved / Math.Max(movedByChance, 1);
    }

    /// <summary>What is known after a slice between two depths.</summary>
    public Freezing After(double fromDepth, double toDepth, double mobility) => new(
        mobility >= MobilityWhenMelted ? fromDepth : StartDepth,
        mobility > MobilityWhenFrozen ? 1 : Math.Min(EndDepth, toDepth));

    /// <summary>
    /// What to expect after a slice. If that was still melted, the next two would be too, so they hasten.
    /// </summary>
    public Freezing Corrected(double fromDepth, double toDepth, double mobility) => mobility >= MobilityWhenMelted
        ? this with { StartDepth = Math.Clamp(toDepth + (2 * (toDepth - fromDepth)), StartDepth, EndDepth) }
        : this;

    /// <summary>The depth after a share of a cooling's time.</summary>
    public double DepthAt(double progress)
    {
        double before = StartDepth / Haste;
        double within = EndDepth - StartDepth;
        double after = (1 - EndDepth) / Haste;
        double time = progress * (before + within + after);
        return time <= before ? time * Haste
            : time <= before + within ? StartDepth + time - before
            : EndDepth + ((time - before - within) * Haste);
    }
}
