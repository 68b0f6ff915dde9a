using System.Collections.ObjectModel;
using System.Diagnostics.CodeAnalysis;

namespace GraphColoring.Evolutionary;

/// <summary>
/// The names and colours that <see cref="ColoringFile.Load(string, GraphReadOptions?)"/> found, in the file's order.
/// </summary>
[SuppressMessage("Naming", "CA1710", Justification = "It pairs with GraphDocument.")]
public sealed class ColoringDocument : ReadOnlyDictionary<string, int>
{
    internal ColoringDocument(
        OrderedDictionary<string, int> colors, IReadOnlyList<string> uncolored, IReadOnlyList<string> warnings)
        : base(colors)
    {
        Uncolored = uncolored;
        Warnings = warnings;
    }

    /// <summary>The names whose colour is an empty cell or <c>null</c>, such as dropped nodes. None is a key.</summary>
    public IReadOnlyList<string> Uncolored { get; }

    /// <summary>What the reader dropped or assumed, such as a title or a name with no colour.</summary>
    public IReadOnlyList<string> Warnings { get; }
}
