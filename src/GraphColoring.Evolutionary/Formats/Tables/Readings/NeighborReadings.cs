using System.Globalization;
using static GraphColoring.Evolutionary.Thresholds;

namespace GraphColoring.Evolutionary;

/// <summary>The evidence that each row is a node and its neighbours: the lists agree with each other.</summary>
internal static class NeighborReadings
{
    // Lists that are typed by hand have slips, but hardly a row of any other table is answered by chance.
    private const double LeastAnswered = 0.75;

    // Fewer arcs than this may fall into a pattern by chance, where the sample is not the whole table.
    private const int LeastArcs = 20;

    // Fewer rows of small numbers may answer their lines' numbers by chance.
    private const int LeastRowsByLine = 5;

    public static IEnumerable<Reading> Find(TableSample sample, GraphFormat? hint)
    {
        var columns = sample.Columns;
        int first = columns.First;
        var agreed = FindAgreed(sample);
        if (agreed is not null && (Headings.FindEnds(sample.Headings) is null || agreed.Second.List is not null
            || Headings.FindSeries(sample.Headings) is not null))
        {
            return [new(agreed, Support.Certain)];
        }

        var span = GroupReadings.FindSpan(sample);
        int last = sample.Headings.Length - 1;
        var headed = span is not null && Headings.IsOfNeighbors(span.Heading) ? span.Range
            : last > first && columns.Width > last + 1 && Headings.IsOfNeighbors(sample.Headings[last])
                ? ColumnRange.From(last)
            : default(ColumnRange?);
        var listed = from list in columns.All
                     from node in columns.All
                     where list.Kind == ColumnKind.Lists && node.Range.HasOneName && !node.IsApartFrom(list)
                     orderby list.Names.ShareThat(node.Names.Contains) descending
                     select new Reading(
                         Of(node.Index, list.Range),
                         node.Shares(list) && !(node.IsNumeric && sample.Width > 2) ? Support.Sure : Support.Weak);
        return
        [
            .. headed is { Start: > 0 } range ? [new Reading(Of(first, range), Support.Certain)] : listed.Take(1),
            .. columns.Width <= first + 2 ? [] : new[]
            {
                new Reading(
                    Of(first, ColumnRange.From(first + 1)),
                    hint == GraphFormat.AdjacencyList ? Support.Sure : Support.Possible),
            },
        ];

        Layout Of(int node, ColumnRange list) => Layout.Neighbors(node, list) with { SkippedRows = CountRows(sample) };
    }

    /// <summary>The columns of the node and its neighbours, if the lists agree with each other.</summary>
    public static Layout? FindAgreed(TableSample sample)
    {
        int skippedRows = BeginsWithStrangers(sample) ? 1 : CountRows(sample);
        var rows = sample.Data[skippedRows..].DistinctBy(row => string.Join('\n', row.Cells)).ToList();
        int first = sample.FirstColumn;

        // A label or a degree may stand between the node and its neighbours, or a label before the node.
        var plainest = ColumnRange.From(first + 1);
        var all = sample.Columns.All;
        (int Node, ColumnRange List)[] candidates =
        [
            (first, plainest), (first, ColumnRange.From(first + 2)), (first + 1, ColumnRange.From(first + 2)),
            .. all.Where(list => list.Range.List is not null)
                .SelectMany(list => all.Where(node => node != list).Select(node => (node.Index, list.Range))),
        ];
        var best = candidates.Select(columns => new Lists(rows, columns.Node, columns.List))
            .Where(lists => lists.AreMutual(sample.IsWhole) || (lists.NameEachEdgeOnce(sample.IsWhole)
                && (lists.Layout.Second == plainest || lists.Layout.Second.List is not null)))
            .MaxBy(lists => lists.AnsweredShare);
        return best is null ? null : best.Layout with { SkippedRows = skippedRows };
    }

    /// <summary>Whether rows of numbers are the neighbours of nodes that only their lines' numbers name.</summary>
    public static bool IsByLine(TableSample sample)
    {
        var rows = sample.Data.FindAll(row => row.NamesFrom(0).All(cell => CellValues.Count(cell) is not null));
        return sample.Width > 2 && rows.Count >= Math.Max(LeastRowsByLine, NearlyAll * sample.Data.Count)
            && (Fits(firstNumber: 0) || Fits(firstNumber: 1)) && FindAgreed(sample) is null;

        bool Fits(int firstNumber)
        {
            string Node(long line) => (line - rows[0].Line + firstNumber).ToString(CultureInfo.InvariantCulture);

            var numbered = rows.ConvertAll(row => row with { Cells = [Node(row.Line), .. row.Cells] });
            return !numbered.Exists(row => row.Cells.AsSpan(1).Contains(row[0]))
                && new Lists([.. numbered, new([Node(rows[^1].Line + 1)], 0)], 0, ColumnRange.From(1)) is var lists
                && (lists.AreMutual(sample.IsWhole)
                    || (sample.IsWhole && rows.Count >= RowsBeyondChance && lists.NameEachEdgeOnce(isWhole: true)));
        }
    }

    /// <summary>How many rows at the top give the number of lists, and perhaps of edges.</summary>
    public static int CountRows(TableSample sample)
    {
        if (CountsLine.Find(sample) is not { } counts)
        {
            return 0;
        }

        var rest = sample.Data[counts.RowCount..];
        var lists = ColumnRange.From(1) with { List = sample.Columns[1].Range.List };
        long arcs = rest.Sum(row => lists.NamesIn(row).Length);
        bool fits = sample.IsWhole
            ? counts.First == rest.Count && (counts.Second is not { } edges || edges == arcs || 2 * edges == arcs)
            : counts.First > rest.Count && !(counts.Second < arcs / 2);
        return fits ? counts.RowCount : 0;
    }

    /// <summary>Whether the first row has words that are in no other. As a list, none would be answered.</summary>
    private static bool BeginsWithStrangers(TableSample sample) =>
        sample is { Header: null, IsWhole: true, Data: [{ Cells: [_, _, ..] cells }, .. var rest] }
        && !cells.Any(CellValues.IsNumber)
        && !rest.Exists(row => cells.Any(cell => cell != "" && row.Cells.Any(other => other == cell
            || (sample.Columns[1].Range.List?.Split(other).Contains(cell) ?? false))));

    private sealed class Lists
    {
        private readonly Dictionary<string, int> _places = [];
        private readonly HashSet<(string From, string To)> _arcs = [];
        private readonly bool _areLists;
        private readonly int _answerable;
        private readonly int _answered;

        public Lists(List<SampleRow> rows, int node, ColumnRange list)
        {
            Layout = Layout.Neighbors(node, list);

            // A few regions may lack a code, and so share a placeholder.
            _areLists = rows.ShareThat(row => row[node] != "" && _places.TryAdd(row[node], _places.Count))
                >= (list.List is null ? 1 : NearlyAll) && rows.Exists(row => list.NamesIn(row).Length > 1);
            _arcs.UnionWith(rows.TakeWhile(_ => _areLists)
                .SelectMany(row => list.NamesIn(row).Select(name => (row[node], name))));
            _arcs.RemoveWhere(arc => arc.From == arc.To);
            _answerable = _arcs.Count(arc => _places.ContainsKey(arc.To));
            _answered = _arcs.Count(arc => _arcs.Contains((arc.To, arc.From)));
        }

        public Layout Layout { get; }

        public double AnsweredShare => _answered / (double)_arcs.Count;

        /// <summary>Whether each edge stands in the lists of both its ends.</summary>
        public bool AreMutual(bool isWhole) => _answered > 0 && (isWhole
            ? _answered >= LeastAnswered * _arcs.Count
            : _answered >= LeastAnswered * _answerable && _answerable >= LeastArcs);

        /// <summary>Whether each neighbour has a list, and all stand on one side of the list that names them.</summary>
        public bool NameEachEdgeOnce(bool isWhole)
        {
            int later = _arcs.Count(
                arc => _places.GetValueOrDefault(arc.To, int.MaxValue) > _places.GetValueOrDefault(arc.From));
            return _answerable >= (isWhole ? Math.Max(_arcs.Count, 1) : LeastArcs)
                && (later == 0 || later == _arcs.Count);
        }
    }
}
