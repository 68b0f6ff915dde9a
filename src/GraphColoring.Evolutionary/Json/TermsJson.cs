using System.Globalization;
using System.Text.Json;

namespace GraphColoring.Evolutionary;

/// <summary>
/// The palette, rooms, terms and placements of a problem without its graph, spelt as in the problem file.
/// </summary>
internal static class TermsJson
{
    public static void Write<TNode>(JsonTarget output, JsonNodes<TNode> nodes, ColoringProblem<TNode> problem)
        where TNode : notnull
    {
        output.Optional(nameof(problem.Palette), problem.Palette, palette =>
            output.List(palette.Select(ProblemJsonWriter<TNode>.ColorText), output.Copy));
        output.Optional(nameof(problem.Rooms), problem.Rooms, rooms =>
            output.List(rooms.Select(ProblemJsonWriter<TNode>.RoomText), output.Copy));
        output.Optional(nameof(problem.Terms), problem.Terms, terms =>
        {
            nodes.NamesOf(terms.SelectMany(term => term.Rows).SelectMany(row => row.Nodes).Select(Typed).Distinct());
            output.List(terms.Select(TextOf), output.Copy);
        });
        output.Optional(nameof(problem.WarmPlacements), problem.WarmPlacements, placements => output.List(
            placements.Select(placement =>
                JsonText.List(nodes.TextOf(placement.Node), JsonText.Of(placement.Color), JsonText.Of(placement.Room))),
            output.Copy));

        string TextOf(Term term)
        {
            // These kinds have their nodes as keys.
            bool isByNode = term.Kind is "allowed" or "moves" or "mixed";
            using var text = new StringWriter(CultureInfo.InvariantCulture);
            new TermWriter(text, NameOf, areTheGroups: _ => false).Write(term);
            return text.ToString();

            string NameOf(object node) =>
                isByNode ? JsonText.Of(nodes.NameOf((TNode)node))! : nodes.TextOf((TNode)node);
        }

        static TNode Typed(object node) => node is TNode own ? own : throw new NotSupportedException(
            $"A term has the node '{node}', which is no {typeof(TNode).Name}.");
    }

    /// <summary>Adds those parts to the rest of a problem.</summary>
    public static ColoringProblem<TNode> Read<TNode>(
        JsonSource input, JsonProperties given, JsonNodes<TNode> nodes, ColoringProblem<TNode> problem)
        where TNode : notnull
    {
        var palette = given[nameof(problem.Palette)] is { } colors ? ProblemJsonReader.ReadPalette(colors) : null;
        var (rooms, terms) = (given[nameof(problem.Rooms)], given[nameof(problem.Terms)]);
        Dictionary<string, TNode> byName = [];
        var names = new ProblemNames
        {
            Palette = palette is not null ? new(palette) : ImpliedPalette(problem, terms),
            Undeclared = (value => Note(nodes.Read(value)), member => Note(nodes.ReadKey(member))),
        };
        ProblemJsonReader.ReadRooms(rooms, names);
        var reader = new TermReader(names, input.Context);
        return problem with
        {
            Palette = palette,
            Rooms = rooms is null ? null : [.. names.Rooms.Values],
            Terms = terms?.Items().Select(ReadTerm).ToArray(),
            WarmPlacements = given[nameof(problem.WarmPlacements)]?.Items().Select(ReadPlacement).ToArray(),
        };

        string Note(TNode node)
        {
            string name = nodes.NameOf(node);
            byName.TryAdd(name, node);
            return name;
        }

        Term ReadTerm(JsonPlace item)
        {
            var term = reader.Read(item);
            return ProblemVocabulary.Kinds[term.Kind].Contains("sets") && item["sets"] is null
                ? throw item.Error("Without its graph a problem has no groups, so this term needs 'sets'.")
                : term with { Rows = [.. term.Rows.Select(WithNodes)] };
        }

        TermRow WithNodes(TermRow row) =>
            row with { Nodes = [.. row.Nodes.Select(name => (object)byName[(string)name])] };

        Placement<TNode> ReadPlacement(JsonPlace item)
        {
            var cells = item.Row(2, 3, "[node, color] or [node, color, room]");
            return new(nodes.Read(cells[0]), cells[1].Whole(0), cells.ElementAtOrDefault(2)?.Text());
        }
    }

    /// <summary>With a cost and no palette, the colours are those below the cap.</summary>
    private static NumberedPalette? ImpliedPalette<TNode>(ColoringProblem<TNode> problem, JsonPlace? terms)
        where TNode : notnull
    {
        var priced = terms?.Items().FirstOrDefault(term =>
            term["cost"] is { Kind: not JsonValueKind.Null } && term["kind"]?.Text() != HeaviestTerm.KindName);
        return terms is null || (priced is null && !problem.HasCostsInPalette) ? null
            : problem.MaxColors is <= ProblemJsonReader.MostColors and { } count ? NumberedPalette.Counting(count)
            : throw terms.Error(
                $"A problem with a cost needs a 'palette', or 'maxColors' of at most {ProblemJsonReader.MostColors}.");
    }
}
