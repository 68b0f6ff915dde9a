using System.Text.Json;

namespace GraphColoring.Evolutionary.Tool;

/// <summary>Every way in which a colouring, which may be partial, fails its problem.</summary>
internal sealed class Verification
{
    private readonly Problem _problem;
    private readonly IReadOnlyDictionary<string, int> _colors;
    private readonly IReadOnlyList<(string First, string Second)> _conflicts;
    private readonly string[] _uncolored;
    private readonly string[] _disallowed;
    private readonly int _colorCount;
    private readonly int? _maxColors;

    // With rules or costs, it alone says what is a fault: a clash or a node without a colour may only have a price.
    private readonly Assignment<string>? _recount;

    public Verification(Problem problem, IReadOnlyDictionary<string, int> colors)
    {
        _problem = problem;
        var graph = problem.Graph;
        var constraints = problem.Constraints;
        string[] colored = [.. graph.Nodes.Where(colors.ContainsKey)];
        _colors = colors;
        _recount = problem.Terms?.Evaluate(graph, colors);
        _maxColors = constraints.MaxColors;
        _colorCount = colored.Select(node => colors[node]).Distinct().Count();
        _uncolored = [.. graph.Nodes.Where(node => !colors.ContainsKey(node))];
        _disallowed = [.. colored.Where(node => !Allows(constraints, node, colors[node]))];

        // A node without a colour gets a negative one of its own, which clashes with nothing.
        _conflicts = graph.FindConflicts(
            graph.Nodes.Select((node, index) => KeyValuePair.Create(node, colors.GetValueOrDefault(node, ~index))));
    }

    public bool IsValid => FaultCount == 0;

    public IEnumerable<string> Lines => (_recount?.Violations ?? Faults).Append(_problem.Qualify(Verdict));

    private string Verdict => (IsValid, _recount) switch
    {
        (true, null) => $"Valid, with {Wording.Count(_colorCount, "colour")}.",
        (true, _) => $"Valid. {_recount}.",
        (false, null) => $"Not valid: {Wording.Count(FaultCount, "fault")}.",
        (false, _) => $"Not valid: {Wording.Count(FaultCount, "fault")}. {_recount}.",
    };

    private bool HasTooMany => _colorCount > _maxColors;

    private int FaultCount =>
        _recount?.Violations.Count ?? _conflicts.Count + _uncolored.Length + _disallowed.Length + (HasTooMany ? 1 : 0);

    private IEnumerable<string> Faults =>
        _conflicts.Select(edge => $"'{edge.First}' and '{edge.Second}' both have colour {_colors[edge.First]}.")
            .Concat(_uncolored.Select(node => $"'{node}' has no colour."))
            .Concat(_disallowed.Select(node => $"'{node}' may not have colour {_colors[node]}."))
            .Concat(HasTooMany ? [$"It has {Wording.Count(_colorCount, "colour")}, more than {_maxColors}."] : []);

    public void Write(Utf8JsonWriter json)
    {
        json.WriteBoolean("isValid", IsValid);
        json.WriteNumber("colorCount", _colorCount);
        json.WriteBoolean("hasTooManyColors", HasTooMany);
        json.WritePairs("conflicts", _conflicts);
        json.WriteStrings("uncolored", _uncolored);
        json.WriteStrings("disallowed", _disallowed);
        if (_recount is not null)
        {
            json.WriteStrings("violations", _recount.Violations);
            json.WriteRecount(_recount);
        }
    }

    private static bool Allows(ColoringConstraints<string> constraints, string node, int color) =>
        (constraints.FixedColors?.GetValueOrDefault(node, color) ?? color) == color
        && constraints.AllowedColors?.GetValueOrDefault(node)?.Contains(color) != false;
}
