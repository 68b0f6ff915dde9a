namespace GraphColoring.Evolutionary.Tool;

// The reading of the tables that go with a graph.
internal sealed partial class InputFiles
{
    /// <summary>Reads the rows of a table that goes with the graph, without its titles and header.</summary>
    /// <param name="path">The file.</param>
    /// <param name="problem">The problem, whose names help to tell the columns apart.</param>
    /// <param name="wanted">
    /// The columns, in the order that a table without a header has. Under a header they may stand in any order and
    /// among others. The rows give them in this order.
    /// </param>
    public IReadOnlyList<SideRow> Table(string path, Problem problem, params SideColumn[] wanted)
    {
        var known = Known(path, problem);
        var layout = Layout(path, known, wanted);

        // A table of capacities may bring its own names for the colours.
        bool hasNames = known.Colors.HasNames || wanted.Contains(SideColumn.Capacity);
        var table = ReadBeside(
            path,
            (stream, own) => TableFile.Load(stream, own with { IsData = layout.IsData, PrefersMarks = hasNames }));
        int[] places = table.Rows.Count > 0
            ? layout.Find(table)
            : throw new BadInputException($"{NameOf(path)}: It has no rows of data.");
        return [.. table.Rows.Select(row => new SideRow(NameOf(path), row, places, Names, known.Colors))];
    }

    /// <summary>Reads a table that may hold only words, with dates and codes as a workbook shows them.</summary>
    /// <param name="path">The file.</param>
    /// <param name="problem">The problem.</param>
    /// <param name="isHeader">Whether a row near the top is the header.</param>
    public WordTable Words(string path, Problem problem, Func<string[], bool> isHeader)
    {
        var table = ReadBeside(
            path,
            (stream, own) => TableFile.Load(stream, own with { HasHeader = false, MayHaveOneColumn = true }),
            asShown: true);
        return new(path, table.Rows, isHeader, Known(path, problem), this);
    }

    public SideLayout Layout(string path, KnownNames known, SideColumn[] wanted) =>
        new(NameOf(path), wanted, known, doubt: text => Doubt(path, text));

    private KnownNames Known(string path, Problem problem)
    {
        bool isSaid = false;
        return new(
            name => problem.Graph.IndexOf(Names.Resolve(name, problem)) >= 0,
            problem.ColorNames() with { Forms = Names.Forms, OnUnsure = DoubtOnce });

        void DoubtOnce(string cell)
        {
            if (!isSaid)
            {
                Doubt(path, $"No colour is named '{cell}', so it was read as a number from 0. But numbers that are "
                    + $"names of colours were read as names. To be sure, use the names, or write #{cell}.");
            }

            isSaid = true;
        }
    }

    /// <summary>Reads a file other than the graph's. Options such as <c>--header</c> do not apply to it.</summary>
    private T ReadBeside<T>(string path, Func<Stream, GraphReadOptions, T> load, bool asShown = false)
    {
        var own = options with { Format = null, Separator = null, HasHeader = null, Columns = null };
        try
        {
            return Load(path, wantedSheet: null, own, load, isBeside: true, asShown);
        }
        catch (GraphFormatException exception)
        {
            throw new BadInputException(Wording.Of(Message.Of(exception), canSetLayout: false));
        }
    }
}
