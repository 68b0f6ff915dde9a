namespace GraphColoring.Evolutionary;

/// <summary>The labels that a file gives its nodes beside their ids.</summary>
internal sealed class NodeLabels(ReadContext context)
{
    private readonly Dictionary<int, string> _labels = [];

    /// <summary>Whether the labels are the names, whatever the options say, as the ids mean nothing.</summary>
    public bool AreNames { get; set; }

    public void Set(int node, string label) => _labels[node] = label;

    /// <summary>
    /// Each node's name. A node without a label keeps its id, and nodes that share a label get their ids added to it.
    /// </summary>
    public Func<int, string> Names(int nodeCount, Func<int, string> idOf)
    {
        if (!AreNames && !context.Options.UseLabels)
        {
            if (_labels.Any(label => label.Value != "" && label.Value != idOf(label.Key)))
            {
                context.Warn($"The nodes go by their ids. To have their labels, set {ReadOption.UseLabels}.");
            }

            return idOf;
        }

        string[] names = [.. Enumerable.Range(0, nodeCount).Select(node => Label(node) ?? idOf(node))];
        var uses = names.CountBy(name => name).ToDictionary();
        foreach (int node in Enumerable.Range(0, nodeCount).Where(node => uses[names[node]] > 1))
        {
            context.Warn("Some nodes share a label, so their ids were added to it.");
            do
            {
                names[node] += $" ({idOf(node)})";
            }
            while (!uses.TryAdd(names[node], 1));
        }

        return node => names[node];
    }

    private string? Label(int node) =>
        _labels.TryGetValue(node, out string? label) && (AreNames || label != "") ? label : null;
}
