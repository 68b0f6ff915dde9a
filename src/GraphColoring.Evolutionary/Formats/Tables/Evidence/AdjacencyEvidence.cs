using System.Globalization;

namespace GraphColoring.Evolutionary;

/// <summary>Tells whether each row of a table is a node and its neighbours.</summary>
internal static class AdjacencyEvidence
{
    // Lists that are typed by hand have slips, but hardly a row of any other table is answered by chance.
    private const double LeastAnswered = 0.75;

    // Fewer arcs than this may fall into a pattern by chance, where the sample is not the whole table.
    private const int LeastArcs = 20;

    /// <summary>The columns of the node and its neighbours, if the lists agree with each other.</summary>
    public static Layout? Find(TableSample sample)
    {
        int skippedRows = BeginsWithStrangers(sample) ? 1 : CountRows(sample);
        var rows = sample.Data[skippedRows..];
        int first = sample.FirstColumn;
        int plainest = sample.Lists?.Column ?? first + 1;
        int next = sample.Lists?.Column ?? first + 2;

        // A label or a degree may stand between the node and its neighbours, or a label before the node.
        var nodeColumns = Enumerable.Range(first, Math.Clamp(next - first, 0, ColumnEvidence.MostColumns));
        (int Node, int Neighbors)[] candidates = [(first, first + 1), .. nodeColumns.Select(node => (node, next))];
        var best = candidates
            .Select(columns => new Lists(rows, columns.Node, columns.Neighbors))
            .Where(lists => lists.AreMutual(sample.IsWhole)
                || (lists.Layout.Second.Start == plainest && lists.NameEachEdgeOnce(sample.IsWhole)))
            .MaxBy(lists => lists.AnsweredShare);
        return best is null ? null : best.Layout with { SkippedRows = skippedRows };
    }

    /// <summary>Whether rows of numbers are the neighbours of nodes that only their lines' numbers name.</summary>
    public static bool IsByLine(TableSample sample)
    {
        var rows = sample.Data.FindAll(row => row.NamesFrom(0).All(cell => CellValues.Count(cell) is not null));
        return rows.Count >= 5 && 10 * rows.Count >= 9 * sample.Data.Count
            && (Fits(firstNumber: 0) || Fits(firstNumber: 1));

        bool Fits(int firstNumber)
        {
            string Node(long line) => (line - rows[0].Line + firstNumber).ToString(CultureInfo.InvariantCulture);

            var numbered = rows.ConvertAll(row => row with { Cells = [Node(row.Line), .. row.Cells] });
            if (numbered.Exists(row => row.Cells.AsSpan(1).Contains(row[0])))
            {
                return false;
            }

            numbered.Add(new SampleRow([Node(rows[^1].Line + 1)], 0));
            var lists = new Lists(numbered, 0, 1);
            return lists.AreMutual(sample.IsWhole)
                || (sample.IsWhole && rows.Count >= 10 && lists.NameEachEdgeOnce(isWhole: true));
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
        long arcs = rest.Sum(row => row.NamesFrom(1).Count());
        bool fits = sample.IsWhole
            ? counts.First == rest.Count && (counts.Second is not { } edges || edges == arcs || 2 * edges == arcs)
            : counts.First > rest.Count && !(counts.Second < arcs / 2);
        return fits ? counts.RowCount : 0;
    }

    /// <summary>
    /// Whether the first row has words that are in no other. As a list, none of it would be answered.
    /// </summary>
    private static bool BeginsWithStrangers(TableSample sample) =>
        sample is { Header: null, IsWhole: true, Data: [{ Cells: [_, _, ..] cells }, .. var rest] }
        && !cells.Any(CellValues.IsNumber) && !rest.Exists(row => row.NamesFrom(0).Intersect(cells).Any());

    private sealed class Lists
    {
        private readonly Dictionary<string, int> _places = [];
        private readonly HashSet<(string From, string To)> _arcs = [];
        private readonly bool _areLists;
        private readonly int _answerable;
        private readonly int _answered;

        public Lists(List<SampleRow> rows, int node, int firstNeighbor)
        {
            Layout = Layout.Neighbors(node, firstNeighbor);
            _areLists = rows.TrueForAll(row => row[node] != "" && _places.TryAdd(row[node], _places.Count))
                && rows.Exists(row => row.NamesFrom(firstNeighbor).Skip(1).Any());
            _arcs.UnionWith(rows.SelectMany(row => row.NamesFrom(firstNeighbor).Select(name => (row[node], name))));
            _arcs.RemoveWhere(arc => arc.From == arc.To);
            _answerable = _arcs.Count(arc => _places.ContainsKey(arc.To));
            _answered = _arcs.Count(arc => _arcs.Contains((arc.To, arc.From)));
        }

        public Layout Layout { get; }

        public double AnsweredShare => _answered / (double)_arcs.Count;

        /// <summary>Whether each edge stands in the lists of both its ends.</summary>
        public bool AreMutual(bool isWhole) => _areLists && _answered > 0 && (isWhole
            ? _answered >= LeastAnswered * _arcs.Count
            : _answered >= LeastAnswered * _answerable && _answerable >= LeastArcs);

        /// <summary>
        /// Whether every neighbour has a list, and all stand on one side of the list that names them.
        /// </summary>
        public bool NameEachEdgeOnce(bool isWhole)
        {
            int later = _arcs.Count(
                arc => _places.GetValueOrDefault(arc.To, int.MaxValue) > _places.GetValueOrDefault(arc.From));
            return _areLists && _answerable >= (isWhole ? Math.Max(_arcs.Count, 1) : LeastArcs)
                && (later == 0 || later == _arcs.Count);
        }
    }
}
