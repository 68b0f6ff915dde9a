using System.Globalization;
using static GraphColoring.Evolutionary.JsonProperties;

namespace GraphColoring.Evolutionary;

/// <summary>
/// A problem or constraints without their graph. The properties of release 1.1 keep the keys and values that
/// reflection gave them. Later ones are written only if they are set.
/// </summary>
internal static class ProblemJson
{
    public static void Write<TNode>(JsonTarget output, ColoringConstraints<TNode> constraints)
        where TNode : notnull => output.Object(() =>
        {
            WriteConstraints(output, new JsonNodes<TNode>(output.Options), constraints.AsProblem());
            output.Property(nameof(constraints.Balanced), constraints.Balanced);
        });

    public static void Write<TNode>(JsonTarget output, ColoringProblem<TNode> problem)
        where TNode : notnull
    {
        RefuseFunctions(problem);
        var nodes = new JsonNodes<TNode>(output.Options);
        output.Object(() =>
        {
            WriteConstraints(output, nodes, problem);
            output.Property(nameof(problem.Capacity), problem.Capacity);
            output.Property(nameof(problem.ColorCapacities), problem.ColorCapacities, capacities =>
                output.Map(capacities, JsonText.Of, output.Number));
            output.Property(nameof(problem.Equitable), problem.Equitable);
            output.Property(nameof(problem.Separations), problem.Separations);
            output.Property(nameof(problem.Spread), problem.Spread, amounts => output.List(amounts, output.Number));
            output.Property(nameof(problem.PairCost), (string?)null);
            output.Property(nameof(problem.ClashCost), problem.ClashCost);
            output.Property(nameof(problem.DropCost), problem.DropCost);
            output.Property(nameof(problem.PreferenceCost), (string?)null);
            output.Property(nameof(problem.MoveCost), problem.MoveCost);
            output.Property(nameof(problem.UnevenLoadCost), problem.UnevenLoadCost);
            output.Optional(nameof(problem.Balanced), problem.Balanced ? "true" : null, output.Copy);
            output.Optional(nameof(problem.MaxSpan), JsonText.Of(problem.MaxSpan), output.Copy);
            output.Optional(nameof(problem.Seek), (Enum?)problem.Seek, seek =>
                output.Json.WriteStringValue(JsonWords.Of(seek)));
            output.Optional(nameof(problem.Demands), problem.Demands, WriteSizes);
            output.Optional(nameof(problem.Widths), problem.Widths, WriteSizes);
            output.Optional(nameof(problem.Alignments), problem.Alignments, WriteSizes);
            TermsJson.Write(output, nodes, problem);
        });

        void WriteSizes(IReadOnlyDictionary<TNode, int> sizes) =>
            WriteByNode(output, nodes, sizes, output.Json.WriteNumberValue);
    }

    public static ColoringConstraints<TNode> ReadConstraints<TNode>(JsonSource input)
        where TNode : notnull
    {
        var given = new JsonProperties(input);
        return given.Finish(ReadConstraints(given, new JsonNodes<TNode>(input.Options)));
    }

    public static ColoringProblem<TNode> ReadProblem<TNode>(JsonSource input)
        where TNode : notnull
    {
        var given = new JsonProperties(input);
        var nodes = new JsonNodes<TNode>(input.Options);
        var problem = ReadConstraints(given, nodes).AsProblem();
        if ((given[nameof(problem.PairCost)] ?? given[nameof(problem.PreferenceCost)]) is { } function)
        {
            throw function.Error("JSON cannot hold a function. Use a term of the kind 'pair-costs' or 'preferences'.");
        }

        problem = problem with
        {
            Capacity = given.Number(nameof(problem.Capacity)),
            ColorCapacities = Map(given[nameof(problem.ColorCapacities)], ColorOfKey, Number),
            Equitable = given.Flag(nameof(problem.Equitable)),
            Separations = given.Flag(nameof(problem.Separations)),
            Spread = given[nameof(problem.Spread)]?.Items().Select(Number).ToArray(),
            ClashCost = given.Number(nameof(problem.ClashCost)),
            DropCost = given.Number(nameof(problem.DropCost)),
            MoveCost = given.Number(nameof(problem.MoveCost)),
            UnevenLoadCost = given.Number(nameof(problem.UnevenLoadCost)),
            MaxSpan = given.Whole(nameof(problem.MaxSpan)),
            Seek = given.Choice<Seek>(nameof(problem.Seek)),
            Demands = Map(given[nameof(problem.Demands)], nodes.ReadKey, Whole),
            Widths = Map(given[nameof(problem.Widths)], nodes.ReadKey, Whole),
            Alignments = Map(given[nameof(problem.Alignments)], nodes.ReadKey, Whole),
        };
        DocumentJson.CheckDemands(input, [.. problem.Demands?.Values ?? []]);
        return given.Finish(TermsJson.Read(input, given, nodes, problem));
    }

    private static void RefuseFunctions<TNode>(ColoringProblem<TNode> problem)
        where TNode : notnull
    {
        const string Tables = "ProblemFile.Write stores it as a table.";
        string? fault = problem.PairCost is not null ? $"PairCost, which is a function. {Tables}"
            : problem.PreferenceCost is not null ? $"PreferenceCost, which is a function. {Tables}"
            : problem.Terms?.FirstOrDefault(term => !ProblemVocabulary.Kinds.ContainsKey(term.Kind)) is { } own
                ? $"the term '{own.Name ?? own.Kind}', which is a function."
            : null;
        if (fault is not null)
        {
            throw new NotSupportedException($"The JSON of a problem cannot hold {fault}");
        }
    }

    private static void WriteConstraints<TNode>(
        JsonTarget output, JsonNodes<TNode> nodes, ColoringProblem<TNode> problem)
        where TNode : notnull
    {
        Action<int> color = output.Json.WriteNumberValue;
        output.Property("Version", JsonProperties.Version);
        output.Property(nameof(problem.MaxColors), problem.MaxColors);
        output.Property(nameof(problem.FixedColors), problem.FixedColors, all =>
            WriteByNode(output, nodes, all, color));
        output.Property(nameof(problem.AllowedColors), problem.AllowedColors, all =>
            WriteByNode(output, nodes, all, list => output.List(list, color)));
        output.Property(nameof(problem.WarmStart), problem.WarmStart, all => WriteByNode(output, nodes, all, color));
    }

    private static void WriteByNode<TNode, TValue>(
        JsonTarget output, JsonNodes<TNode> nodes, IReadOnlyDictionary<TNode, TValue> values, Action<TValue> write)
        where TNode : notnull =>
        output.Map(nodes.NamesOf(values.Keys).Zip(values.Values, KeyValuePair.Create), name => name, write);

    private static ColoringConstraints<TNode> ReadConstraints<TNode>(JsonProperties given, JsonNodes<TNode> nodes)
        where TNode : notnull => new()
        {
            MaxColors = given[nameof(ColoringConstraints<>.MaxColors)] is { } most ? FromZero(most) : null,
            FixedColors = Map(given[nameof(ColoringConstraints<>.FixedColors)], nodes.ReadKey, FromZero),
            AllowedColors = Map(
                given[nameof(ColoringConstraints<>.AllowedColors)],
                nodes.ReadKey,
                IReadOnlyList<int> (list) => [.. list.Items().Select(FromZero)]),
            WarmStart = Map(given[nameof(ColoringConstraints<>.WarmStart)], nodes.ReadKey, Whole),
            Balanced = given.Flag(nameof(ColoringConstraints<>.Balanced)),
        };

    private static int FromZero(JsonPlace value) =>
        Whole(value) is >= 0 and var number ? number : throw value.Expected("a whole number from 0");

    private static int ColorOfKey(JsonPlace member) =>
        int.TryParse(member.Key, NumberStyles.None, CultureInfo.InvariantCulture, out int color)
            ? color
            : throw member.Error("This key must be a colour's number.");
}
