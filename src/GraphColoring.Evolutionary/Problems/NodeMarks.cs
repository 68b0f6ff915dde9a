using System.Globalization;

namespace GraphColoring.Evolutionary;

/// <summary>
/// Sentences hold marks in place of the nodes' names until a user reads them. So they can be stored, and sent to a
/// cluster, while the names never leave the user's process.
/// </summary>
internal static class NodeMarks
{
    private const char Mark = '\0';
    private const int MostNames = 20;

    public static string Of(int node) => string.Create(CultureInfo.InvariantCulture, $"{Mark}{node}{Mark}");

    /// <summary>A list of nodes, cut short if it is long.</summary>
    public static string Of(int[] nodes) => string.Join(", ", nodes.Take(MostNames).Select(Of))
        + (nodes.Length > MostNames ? $" and {nodes.Length - MostNames} more" : "");

    /// <summary>The sentence with each mark replaced by its node's name in quotes.</summary>
    public static string Fill<TNode>(string sentence, IReadOnlyList<TNode> names) =>
        string.Concat(sentence.Split(Mark).Select((part, index) =>
            index % 2 == 1 && uint.TryParse(part, CultureInfo.InvariantCulture, out uint node) && node < names.Count
                ? $"'{names[(int)node]}'"
                : part));
}
