using System.Collections.ObjectModel;
using System.Globalization;

namespace GraphColoring.Evolutionary;

/// <summary>
/// A file's groups in node numbers. The graph keeps the same members for its weights, so they take no more memory.
/// </summary>
/// <param name="Cliques">The members of each group that has any.</param>
/// <param name="Ids">For each of those, its place among all the file's groups.</param>
/// <param name="LabelOf">What the file calls the group in a place; empty if it has no name.</param>
internal sealed record ParsedGroups(ConflictGroups Cliques, List<int> Ids, Func<int, string> LabelOf)
{
    /// <summary>What the file's headings call a group, such as "student".</summary>
    public string GroupNoun { get; init; } = "group";

    /// <summary>What they call a member, such as "exam".</summary>
    public string MemberNoun { get; init; } = "node";

    /// <summary>Turns the names that were read into those to show.</summary>
    public Func<string[], string[]> Rename { get; init; } = names => names;

    public IReadOnlyDictionary<string, IReadOnlyList<string>> ByName(IReadOnlyList<string> nodes)
    {
        OrderedDictionary<string, IReadOnlyList<string>> groups = new(Ids.Count);
        foreach (var (index, name) in Rename(Names()).Index())
        {
            groups[name] = Array.ConvertAll(Cliques.Members(index).ToArray(), node => nodes[node]).AsReadOnly();
        }

        return new ReadOnlyDictionary<string, IReadOnlyList<string>>(groups);
    }

    /// <summary>A group without a name goes by its place from 1. Two rows with one label are two groups.</summary>
    private string[] Names()
    {
        string[] names = [.. Ids.Select(id =>
            LabelOf(id) is [_, ..] label ? label : (id + 1).ToString(CultureInfo.InvariantCulture))];
        HashSet<string> taken = [.. names];
        Dictionary<string, int> copies = [];
        for (int index = 0; taken.Count < names.Length; index++)
        {
            string label = names[index];
            if (!copies.TryAdd(label, 1))
            {
                do
                {
                    names[index] = FormattableString.Invariant($"{label} ({++copies[label]})");
                }
                while (!taken.Add(names[index]));
            }
        }

        return names;
    }
}
