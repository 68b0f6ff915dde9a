using System.Text.Json;

namespace GraphColoring.Evolutionary.Tool;

/// <summary>Words and writes the library's count of a colouring, which may be partial, against its problem.</summary>
internal sealed class Verification(Problem problem, IReadOnlyDictionary<string, int> colors)
{
    private readonly Assignment<string> _count =
        problem.Stated.Evaluate(problem.Graph, colors, problem.HasTerms ? Method.Optimize : Method.Verify);

    public bool IsValid => _count.Violations.Count == 0;

    public IEnumerable<string> Lines =>
        (problem.HasTerms ? _count.Violations : Faults).Append(problem.Qualify(Verdict));

    private string Verdict => (IsValid, problem.HasTerms) switch
    {
        (true, false) => $"Valid, with {Wording.Count(_count.ColorCount, "colour")}.",
        (true, true) => $"Valid. {_count}.",
        (false, false) => $"Not valid: {Wording.Count(_count.Violations.Count, "fault")}.",
        (false, true) => $"Not valid: {Wording.Count(_count.Violations.Count, "fault")}. {_count}.",
    };

    private bool HasTooMany => _count.ColorCount > problem.Stated.MaxColors;

    private IEnumerable<string> Faults =>
        _count.Clashes.Select(edge => $"'{edge.First}' and '{edge.Second}' both have colour {colors[edge.First]}.")
            .Concat(_count.Dropped.Select(node => $"'{node}' has no colour."))
            .Concat(_count.Disallowed.Select(node => $"'{node}' may not have colour {colors[node]}."))
            .Concat(HasTooMany
                ? [$"It has {Wording.Count(_count.ColorCount, "colour")}, more than {problem.Stated.MaxColors}."]
                : []);

    public void Write(Utf8JsonWriter json)
    {
        json.WriteBoolean("isValid", IsValid);
        json.WriteNumber("colorCount", _count.ColorCount);
        json.WriteBoolean("hasTooManyColors", HasTooMany);
        json.WritePairs("conflicts", _count.Clashes);
        json.WriteStrings("uncolored", _count.Dropped);
        json.WriteStrings("disallowed", _count.Disallowed);
        if (problem.HasTerms)
        {
            json.WriteStrings("violations", _count.Violations);
            json.WriteRecount(_count);
        }
    }
}
