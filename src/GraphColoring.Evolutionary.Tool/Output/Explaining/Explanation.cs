using System.Text.Json;

namespace GraphColoring.Evolutionary.Tool;

/// <summary>Words and writes a node's alternatives, and the further moves that a wanted one needs.</summary>
internal sealed class Explanation
{
    private readonly Problem _problem;
    private readonly Assignment<string> _answer;
    private readonly string _node;
    private readonly BrokenRules _rules;
    private readonly IReadOnlyList<Alternative<string>> _alternatives;
    private readonly Alternative<string>[]? _wanted;
    private readonly Revision<string>? _mended;

    /// <param name="problem">The problem.</param>
    /// <param name="answer">The answer.</param>
    /// <param name="node">The node.</param>
    /// <param name="wanted">A colour that the user wants for it, if any.</param>
    public Explanation(Problem problem, Assignment<string> answer, string node, int? wanted)
    {
        (_problem, _answer, _node, _rules) = (problem, answer, node, new(problem));
        _alternatives = answer.Explain(node);
        _wanted = wanted is null ? null : [.. _alternatives.Where(other => other.To.Color == wanted)];
        if (_wanted is [])
        {
            string name = problem.ColorNames().Show(wanted!.Value);
            throw new BadInputException(answer.PlacementsOf(node).Any(place => place.Color == wanted)
                ? $"--to: '{node}' has colour {name} already."
                : $"--to: Colour {name} is beyond those in use, the next one, and any that --colors allows.");
        }

        // A node with several colours can give up any of them.
        _mended = _wanted?.Select(move => move.Mend()).OfType<Revision<string>>().MinBy(mended => mended.Change);
    }

    public IEnumerable<string> Lines =>
    [
        $"{_node} has {Places()}. {(_wanted is null ? "Elsewhere" : "There")}, with all others as they are:",
        .. (_wanted ?? _alternatives).SelectMany(LinesOf),
        .. _wanted is null ? [] : MendingLines(),
        _problem.Qualify(
            _answer.Broken.Count == 0 ? Verdict : $"{Verdict} The answer itself is not valid: see 'verify'."),
    ];

    private string Verdict => (_wanted, _mended) switch
    {
        (null, _) => _alternatives.Where(other => other.Broken.Count == 0).ToArray() is [_, ..] valid
            ? $"{valid.Length} of {_alternatives.Count} would break no rule{Cheapest(valid)}."
            : "Each would break a rule. Add --to with a colour, to see what else would have to move.",
        (_, null) => "No few further moves were found that make it valid. To search further, fix it there, and run "
            + "'color' with --warm-start and --move-cost.",
        (_, { Moves.Count: 1 }) => "It breaks no rule.",
        _ => $"It then breaks no rule{(_problem.HasCosts ? $", at {Changes.CostOf(_mended)}" : "")}.",
    };

    public void Write(Utf8JsonWriter json)
    {
        json.WriteString("node", _node);
        json.WriteBoolean("isValid", _answer.Broken.Count == 0);
        json.WriteNumber("cost", _answer.Cost.Total);
        json.WriteStrings("doubts", _problem.Doubts);
        json.WriteArray("alternatives", _alternatives, other =>
        {
            json.WriteStartObject();
            Changes.WritePlace(json, other.To);
            json.WriteNumberOrNull("from", other.From?.Color);
            Changes.WriteCost(json, other);
            _rules.Write(json, other.Broken);
            json.WriteEndObject();
        });
        if (_wanted is not null)
        {
            json.WriteObjectOrNull("mended", _mended, mended => Changes.Write(json, mended));
        }
    }

    private string Places() => _answer.PlacementsOf(_node) is { Count: > 0 } places
        ? Wording.Listed([.. places.Select(place => Move<string>.Show(place))])
        : "no colour";

    private string Cheapest(Alternative<string>[] valid) => valid.MinBy(other => other.Change) is { } cheapest
        && _problem.HasCosts ? $". The cheapest is {Move<string>.Show(cheapest.To)}, at {Changes.CostOf(cheapest)}"
        : "";

    private IEnumerable<string> LinesOf(Alternative<string> other)
    {
        string from = _answer.PlacementsOf(_node).Count > 1 ? $", in place of {Move<string>.Show(other.From)}" : "";
        string verdict = other.Broken.Count == 0 ? "valid" : $"breaks {Wording.Count(other.Broken.Count, "rule")}";
        string cost = _problem.HasCosts ? $", {Changes.CostOf(other)}" : "";
        return _rules.Lines(other.Broken, indent: "    ")
            .Prepend($"  {Move<string>.Show(other.To)}{from}: {verdict}{cost}");
    }

    private IEnumerable<string> MendingLines() => _mended is not { Moves.Count: > 1 } ? []
        : _mended.Moves.Select(move => $"  {move}").Prepend("These moves together would do it:");
}
