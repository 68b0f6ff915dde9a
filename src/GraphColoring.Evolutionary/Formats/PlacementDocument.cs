using System.Collections.ObjectModel;
using System.Diagnostics.CodeAnalysis;

namespace GraphColoring.Evolutionary;

/// <summary>
/// The colours and rooms that <see cref="ColoringFile.LoadPlacements(string, GraphReadOptions?)"/> found, in the
/// file's order.
/// </summary>
[SuppressMessage("Naming", "CA1710", Justification = "It pairs with ColoringDocument.")]
public sealed class PlacementDocument : ReadOnlyCollection<Placement<string>>
{
    internal PlacementDocument(
        IList<Placement<string>> placements, IReadOnlyList<string> uncolored, IReadOnlyList<string> warnings)
        : base(placements)
    {
        Uncolored = uncolored;
        Warnings = warnings;
    }

    /// <summary>The names that have no placement, such as dropped nodes.</summary>
    public IReadOnlyList<string> Uncolored { get; }

    /// <summary>What the reader dropped or assumed, such as a title.</summary>
    public IReadOnlyList<string> Warnings { get; }
}
