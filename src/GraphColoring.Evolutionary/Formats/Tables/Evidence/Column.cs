using static GraphColoring.Evolutionary.Thresholds;

namespace GraphColoring.Evolutionary;

/// <summary>What the sample shows of one column, or of several that hold names of one kind.</summary>
internal sealed class Column
{
    // The longest titles of courses are about this long. Descriptions and outlines are longer on average.
    private const int LongestName = 100;

    private readonly Dictionary<Column, int> _pairCounts = [];

    public Column(ColumnRange range, string heading, List<SampleRow> rows)
    {
        (Range, Heading) = (range, heading);
        Rows = [.. rows.Select(range.NamesIn)];
        Names = [.. Rows.SelectMany(names => names)];
        Count = Rows.Sum(names => names.Length);
        FilledShare = Rows.ShareThat(names => names is not []);
        IsNumeric = Names.All(CellValues.IsNumber);
    }

    public ColumnRange Range { get; }

    public int Index => Range.Start;

    public string Heading { get; }

    /// <summary>The names in each row.</summary>
    public string[][] Rows { get; }

    public HashSet<string> Names { get; }

    /// <summary>The number of names with their repeats.</summary>
    public int Count { get; }

    public double FilledShare { get; }

    public bool IsUnique => Names.Count == Count;

    public bool IsNumeric { get; }

    /// <inheritdoc cref="Headings.Leaning"/>
    public int Leaning => KnownLeaning ??= Headings.Leaning(Word);

    /// <summary>The heading, or without one what all labels such as "Student 1" and "Student 2" begin with.</summary>
    public string Word => field ??= Heading != "" ? Heading : Stem;

    public string Stem => field ??= Names.Select(Headings.Stem).Distinct().Take(2).ToArray() is [var stem] ? stem : "";

    public ColumnKind Kind => KnownKind ??=
        !Range.HasOneName ? ColumnKind.Lists
        : FilledShare < Majority || Names.Average(name => name.Length) > LongestName ? ColumnKind.Notes
        : Rows.ShareThat(names => names is [] || Moments.IsOne(names[0])) >= NearlyAll ? ColumnKind.Times
        : Count >= RowsForPattern && Names.Count == 1 ? ColumnKind.Constant
        : Count >= RowsForPattern && NumbersRows() ? ColumnKind.RowNumbers
        : Names.ShareThat(CellValues.IsAmount) >= Most && Names.ShareThat(CellValues.IsFraction) >= Many
            ? ColumnKind.Amounts
        : ColumnKind.Names;

    private ColumnKind? KnownKind { get; set; }

    private int? KnownLeaning { get; set; }

    /// <summary>The rows with a number in place of each name.</summary>
    private int[][] Codes => field ??= Names.Index().ToDictionary(name => name.Item, name => name.Index) is var codes
        ? Array.ConvertAll(Rows, names => Array.ConvertAll(names, name => codes[name]))
        : [];

    /// <summary>Whether at least a share of the names of the column that has fewer are in the other.</summary>
    public bool Shares(Column other, double share = Majority) =>
        Math.Min(Names.Count, other.Names.Count) is > 1 and var fewer
        && Names.Count(other.Names.Contains) >= share * fewer;

    public bool IsApartFrom(Column other) => !Names.Overlaps(other.Names);

    public bool IsCopyOf(Column other) => Rows.Zip(other.Rows).All(row => row.First.SequenceEqual(row.Second));

    /// <summary>Whether the names look different, as numbers and words do, or "S1" and "Art".</summary>
    public bool IsUnlike(Column other) => IsNumeric != other.IsNumeric
        || (Stem != other.Stem && Names.Count > 1 && other.Names.Count > 1)
        || (Count >= RowsBeyondChance
            && !Names.Select(name => name.Length).Intersect(other.Names.Select(name => name.Length)).Any());

    /// <summary>The number of different pairs of a name here and a name there in one row.</summary>
    public int PairsWith(Column other)
    {
        if (!_pairCounts.TryGetValue(other, out int count))
        {
            HashSet<(int, int)> pairs = [];
            for (int row = 0; row < Rows.Length; row++)
            {
                foreach (int code in Codes[row])
                {
                    Array.ForEach(other.Codes[row], second => pairs.Add((code, second)));
                }
            }

            _pairCounts[other] = other._pairCounts[this] = count = pairs.Count;
        }

        return count;
    }

    /// <summary>Whether this only describes a key, as a student's name does their number, but for slips.</summary>
    public bool Describes(Column key) =>
        key.Count - key.Names.Count is > 0 and var repeats && PairsWith(key) - key.Names.Count <= Many * repeats;

    /// <summary>Whether both name the same things, as a code and a title do.</summary>
    public bool IsTwinOf(Column other) => this == other || (Range.HasOneName && other.Range.HasOneName
        && PairsWith(other) * Most <= Math.Min(Names.Count, other.Names.Count));

    private bool NumbersRows() => Rows[0] is [var first] && CellValues.Count(first) is { } from
        && CellValues.CountsUp(Rows.Select(names => names.FirstOrDefault("")), (int)from);
}
