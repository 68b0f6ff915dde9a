namespace GraphColoring.Evolutionary.Tool;

/// <summary>Which regions of a map are neighbours, and which pairs leave room for doubt.</summary>
/// <remarks>
/// Two regions are neighbours if their outlines share a line, or run side by side within the tolerance, or if they
/// overlap by more than the tolerance. Where corners count, it is enough that they come within the tolerance.
/// </remarks>
internal sealed class Borders
{
    // A gap below this share of the smaller region's size hardly shows on a map, so it is likely to be a slip.
    private const double SlipShare = 0.02;

    private readonly MapSettings _settings;
    private readonly double _tolerance;

    public Borders(Atlas atlas, MapSettings settings, ReadContext context)
    {
        _settings = settings;
        _tolerance = Math.Max(settings.Tolerance ?? 0, atlas.Rounding);
        foreach (var (first, second) in atlas.PairsWithin(region => Math.Max(_tolerance, SlipOf(region))))
        {
            double slip = Math.Min(SlipOf(first), SlipOf(second));
            Judge(new Contact(atlas, first, second), (first.Node, second.Node), slip);
            context.CheckEdges(Neighbors.Count);
        }

        // Across the antimeridian, a pair is judged twice.
        NearMisses.RemoveAll(miss => Neighbors.Contains(miss.Pair));
    }

    public HashSet<(int First, int Second)> Neighbors { get; } = [];

    /// <summary>The pairs that a small tolerance would join. They are sought only if none was given.</summary>
    public List<Flaw> NearMisses { get; } = [];

    /// <summary>The pairs that overlap by more than the tolerance.</summary>
    public List<Flaw> Overlaps { get; } = [];

    private double SlipOf(Region region) => _settings.Tolerance is null ? SlipShare * region.Size : 0;

    private void Judge(Contact contact, (int, int) pair, double slip)
    {
        // A strip counts at twice its width.
        if (contact.OverlapWidth > 2 * _tolerance)
        {
            Overlaps.Add(new(pair, contact.OverlapWidth <= slip ? contact.OverlapWidth : null));
        }

        if (AreNeighbors(contact))
        {
            Neighbors.Add(pair);
        }
        else if (slip > _tolerance && GapOf(contact, slip) is { } gap)
        {
            NearMisses.Add(new(pair, gap));
        }
    }

    private bool AreNeighbors(Contact contact) => _settings.Corners
        ? contact.Touches || contact.Distance <= _tolerance
        : contact.SharesLine || contact.OverlapWidth > _tolerance || contact.GapWithin(_tolerance) is not null;

    private double? GapOf(Contact contact, double slip) => contact.GapWithin(slip)
        ?? (_settings.Corners && contact.Distance <= slip && !contact.IsParted ? contact.Distance : null);

    /// <summary>A gap or an overlap.</summary>
    /// <param name="Pair">The two regions' nodes.</param>
    /// <param name="Width">The tolerance that would cover it; null if it is too wide to be a slip.</param>
    internal sealed record Flaw((int First, int Second) Pair, double? Width);
}
