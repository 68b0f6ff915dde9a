using System.Text;
using System.Text.RegularExpressions;

namespace GraphColoring.Evolutionary;

/// <summary>
/// Recognises a text format: by a mark that only one format has, then by an extension that the content does not belie,
/// then by weaker signs.
/// </summary>
internal static partial class FormatDetection
{
    /// <summary>
    /// For a table, returns the kind that its extension suggests, or null. Its rows have the last word.
    /// </summary>
    public static GraphFormat? Detect(InputStream text, ReadContext context)
    {
        string head = Encoding.Latin1.GetString(text.Head).ReplaceLineEndings("\n").TrimStart();
        string? foreign = head.StartsWith("LEDA.GRAPH", StringComparison.Ordinal) ? "LEDA"
            : context.Extension == ".lgl" && head.StartsWith('#') ? "LGL"
            : null;
        if (foreign is not null)
        {
            throw context.Error($"This is {foreign}, which cannot be read. Save the graph as GraphML or GML.");
        }

        return ByMark(head) ?? ByExtension(head, text, context.Extension) ?? ByShape(head, text, context);
    }

    public static bool IsJson(InputStream text) =>
        text.Head.TrimStart(Words.Blanks) is [(byte)'{', .. var rest] && rest.TrimStart(" \t\r\n"u8) is [(byte)'"', ..];

    private static GraphFormat? ByMark(string head) => head switch
    {
        _ when MatrixMarket.Recognizes(head) => GraphFormat.MatrixMarket,
        ['/' or '{', ..] when head.Contains($"\"{ProblemVocabulary.FormatName}\"") => GraphFormat.NodeLink,
        _ when XmlStart().IsMatch(head) => GraphFormat.GraphML,
        _ when head.StartsWith(">>", StringComparison.Ordinal) && head.Contains("6<<") => GraphFormat.Graph6,
        _ when ProblemLine().IsMatch(head) => GraphFormat.Dimacs,
        _ when OwnStart().Match(head) is { Success: true } match =>
            Enum.Parse<GraphFormat>(match.Groups.Values.Last(group => group.Success).Name),
        _ when VerticesLine().IsMatch(head) => GraphFormat.Pajek,
        _ => null,
    };

    private static GraphFormat? ByExtension(string head, InputStream text, string extension) => extension switch
    {
        ".col" or ".clq" or ".dimacs" when !TableStart().IsMatch(head) => GraphFormat.Dimacs,
        ".graph" when InlaStart().IsMatch(head) && !LongerThanMetis(head) => GraphFormat.Inla,
        ".graph" or ".metis" or ".mgraph" when !LongerThanMetis(head) => GraphFormat.Metis,
        ".g6" or ".s6" or ".graph6" or ".sparse6" => GraphFormat.Graph6,
        ".graphml" when head.StartsWith('<') => GraphFormat.GraphML,
        ".dot" or ".gv" when head.Contains('{') => GraphFormat.Dot,
        ".gml" when head.Contains('[') => GraphFormat.Gml,
        ".gal" => GraphFormat.Gal,
        ".gwt" or ".kwt" => GraphFormat.Gwt,
        ".stu" => GraphFormat.Groups,
        ".edges" or ".edgelist" or ".el" => GraphFormat.EdgeList,
        ".adj" when Inla.Recognizes(text) => GraphFormat.Inla,
        ".adjlist" or ".adj" when !Metis.Recognizes(text) => GraphFormat.AdjacencyList,
        _ => null,
    };

    private static GraphFormat? ByShape(string head, InputStream text, ReadContext context) => context.Extension switch
    {
        ".csv" or ".tsv" => null,
        _ when DimacsWithoutProblem().IsMatch(head) => GraphFormat.Dimacs,
        _ when IsGraph6(text) => GraphFormat.Graph6,
        _ when context.Options is not { Separator: null, HasHeader: null, Columns: null } => null,
        _ when Metis.Recognizes(text) => GraphFormat.Metis,
        _ when Gal.Recognizes(text) => GraphFormat.Gal,
        _ when Inla.Recognizes(text) => GraphFormat.Inla,
        _ when GwtStart().IsMatch(head) => GraphFormat.Gwt,
        _ => null,
    };

    /// <summary>Whether there are pairs in more lines than METIS, whose header counts them, could have.</summary>
    private static bool LongerThanMetis(string head)
    {
        string[][] rows = [.. head.Split('\n', StringSplitOptions.RemoveEmptyEntries | StringSplitOptions.TrimEntries)
            .Where(line => line[0] is not ('%' or '#'))
            .Select(line => line.Split([' ', '\t', ','], StringSplitOptions.RemoveEmptyEntries))];
        return rows is [[var first, ..], _, _, ..] && rows[1..^1].All(row => row.Length == 2)
            && !(CellValues.Count(first) >= rows.Length - 1);
    }

    private static bool IsGraph6(InputStream text)
    {
        var lines = text.PeekLines();
        for (bool isFirst = true; lines.TryReadContent(commentMark: 0, out var line); isFirst = false)
        {
            bool isWhole = text.HeadIsAll || !lines.LineEnd.IsEmpty;
            if (!Graph6.Recognizes(line, isWhole) && (isFirst || !Graph6.IsIncrement(line)))
            {
                return false;
            }
        }

        return true;
    }

    /// <summary>A first line of numbers, and no line of DIMACS after it.</summary>
    [GeneratedRegex(@"\A[0-9](?![\s\S]*^[cpe][ \t])", RegexOptions.Multiline)]
    private static partial Regex TableStart();

    [GeneratedRegex(@"\A[01] +[0-9]+ +\S*[A-Za-z]\S* +[A-Za-z_]\S* *\n\s*\S+ +\S+ +[-0-9.eE]+\s*\n")]
    private static partial Regex GwtStart();

    /// <summary>One number in the first line, where METIS has two or more.</summary>
    [GeneratedRegex(@"\A(?>#.*\n\s*)*[0-9]+[ \t]*\n")]
    private static partial Regex InlaStart();

    /// <summary>Pajek's first section, which may stand below a title.</summary>
    [GeneratedRegex(@"^[ \t]*\*vertices[ \t]+[0-9][0-9 \t]*$", RegexOptions.IgnoreCase | RegexOptions.Multiline)]
    private static partial Regex VerticesLine();

    [GeneratedRegex(@"^<(\?xml|!--|!DOCTYPE|(\w+:)?(graphml|html|gexf)\b)", RegexOptions.IgnoreCase)]
    private static partial Regex XmlStart();

    [GeneratedRegex(@"^[ \t]*p[ \t]+[a-z]+\s+\d+\s+\d+[ \t]*$", RegexOptions.IgnoreCase | RegexOptions.Multiline)]
    private static partial Regex ProblemLine();

    /// <summary>Comments and then a broken 'p' line or an edge, or more comments than the head holds.</summary>
    [GeneratedRegex(
        """
          \A (?>(c([ \t].*)?\n+)*) ( p[ \t]+(edges?|col)\b | e[ \t]+\d+[ \t]+\d+\s+e[ \t] )
        | \A (?>c([ \t].*)?\n+){200}
        """,
        RegexOptions.IgnorePatternWhitespace)]
    private static partial Regex DimacsWithoutProblem();

    [GeneratedRegex(
        """
        \A(?>([#%].*\n\s*|//.*\n\s*|/\*[\s\S]*?\*/\s*)*)
        ( (?<Dot> (strict\s+)?(di)?graph\b(?>\s*("[^"]*"|[^\n{,;]*))\s*\{ )
        | (?<Gml> (?>(Creator|Version)\s+("[^"]*"|\S+)\s+|\#.*\s+)*graph\s*\[ )
        | (?<Pajek> \*\s*(vertices|network)\b )
        | (?<NodeLink> \{\s*" | \[\s*[\[{"] ))
        """,
        RegexOptions.IgnorePatternWhitespace | RegexOptions.IgnoreCase | RegexOptions.ExplicitCapture)]
    private static partial Regex OwnStart();
}
