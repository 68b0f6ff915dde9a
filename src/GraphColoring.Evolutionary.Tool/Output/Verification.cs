using System.Text.Json;

namespace GraphColoring.Evolutionary.Tool;

/// <summary>Words and writes the library's count of a colouring, which may be partial, against its problem.</summary>
internal sealed class Verification(Problem problem, Assignment<string> count)
{
    private readonly Revision<string>? _changes = Changes.SinceWarmStart(problem, count);

    public bool IsValid => count.Violations.Count == 0;

    public IEnumerable<string> Lines =>
        (problem.HasTerms ? count.Violations : Faults).Concat(problem.TermLines(count))
.Concat(Changes.Lines(problem, _changes)).Append(problem.Qualify(Verdict));

    private string Verdict => (IsValid, problem.HasTerms) switch
    {
        (true, false) => $"Valid, with {Wording.Count(count.ColorCount, "colour")}.",
        (true, true) => $"Valid. {count}.",
        (false, false) => $"Not valid: {Wording.Count(count.Violations.Count, "fault")}.",
        (false, true) => $"Not valid: {Wording.Count(count.Violations.Count, "fault")}. {count}.",
    };

    private bool HasTooMany => count.ColorCount > problem.Stated.MaxColors;

    private IEnumerable<string> Faults =>
        count.Clashes.Select(edge => $"'{edge.First}' and '{edge.Second}' both have colour {count[edge.First]}.")
            .Concat(count.Dropped.Select(node => $"'{node}' has no colour."))
            .Concat(count.Disallowed.Select(node => $"'{node}' may not have colour {count[node]}."))
            .Concat(HasTooMany
                ? [$"It has {Wording.Count(count.ColorCount, "colour")}, more than {problem.Stated.MaxColors}."]
                : []);

    public void Write(Utf8JsonWriter json)
    {
        json.WriteBoolean("isValid", IsValid);
        json.WriteNumber("colorCount", count.ColorCount);
        json.WriteBoolean("hasTooManyColors", HasTooMany);
        json.WritePairs("conflicts", count.Clashes);
        json.WriteStrings("uncolored", count.Dropped);
        json.WriteStrings("disallowed", count.Disallowed);
        if (problem.HasTerms)
        {
            json.WriteStrings("violations", count.Violations);
            json.WriteRecount(problem, count);
        }

        json.WriteChanges(_changes);
    }
}
