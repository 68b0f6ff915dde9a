using System.Text;

namespace GraphColoring.Evolutionary.Tests;

/// <summary>Files as editors, Windows and spreadsheets save them.</summary>
public class SavedFileTests
{
    private const string Clean = "source,target\nÁlgebra,Café society\nCafé society,Law\n";
    private const string Graph = "Álgebra-Café society Café society-Law";

    public static TheoryData<GraphFormat> TextFormats =>
        [.. Encoders.Formats.Where(format => format != GraphFormat.DimacsBinary)];

    [Theory]
    [MemberData(nameof(TextFormats))]
    public void Encodings_line_ends_padding_and_gzip_change_nothing(GraphFormat format)
    {
        var graph = TestGraphs.Random(9, 0.4, seed: 2);
        string text = Encoders.Text(graph, format);
        Encoding[] encodings =
            [Encoding.UTF8, Encoding.Unicode, Encoding.BigEndianUnicode, Encoding.UTF32, new UTF32Encoding(true, true)];
        byte[][] variants =
        [
            .. encodings.Select(encoding => (byte[])[.. encoding.Preamble, .. encoding.GetBytes(text)]),
            .. encodings[1..3].Select(encoding => encoding.GetBytes(text)),
            .. new[] { "\r\n", "\r", "\r\r\n", " \n", "\n " }.Select(end => Files.Utf8(text.Replace("\n", end))),
            Files.Utf8(text.TrimEnd()),
            Files.Utf8($"\n\n{text}\n\n"),
            Files.Gzip(Files.Utf8(text)),
            [.. Files.Gzip(Files.Utf8(text[..3])), .. Files.Gzip(Files.Utf8(text[3..]))],
        ];

        Assert.All(variants, bytes =>
            Files.AssertSame(graph, GraphFile.Read(new Files.Trickle(bytes, 3), new() { Format = format })));
    }

    [Theory]
    [InlineData("source;target\nÁlgebra;Café society\nCafé society;Law\n")]
    [InlineData("sep=;\r\nÁlgebra;Café society\r\n;\r\nCafé society;Law\r\n")]
    [InlineData("\"Source\"\t\"Target\"\n\"Álgebra\"\t\"Café society\"\n\"Café society\"\t\"Law\"\n")]
    [InlineData(" source , target \n Álgebra ,  Café society\n\n\nCafé society\u00A0, Law ,,\n")]
    [InlineData("source,target\nÁlgebra,Café society\nCafe\u0301\u00A0society,Law\n")]
    [InlineData("Clashes in June\n\n" + Clean)]
    [InlineData("Clashes in June,\nExported today,\n,\n" + Clean)]
    [InlineData("Details,Values\n" + Clean)]
    [InlineData("Clashes in June\nÁlgebra,Café society\nCafé society,Law\n")]
    [InlineData(",Álgebra,Café society\n,Café society,Law\n")]
    [InlineData("source,target,weight\n,,-\nÁlgebra,Café society,1\nCafé society,Law,2\n")]
    [InlineData("source;target;weight\nÁlgebra;Café society;1,5\nCafé society;Law;1.200,5\n")]
    [InlineData(Clean + Clean)]
    [InlineData("```csv\n" + Clean + "```\n")]
    public void A_table_reads_like_the_clean_one(string text) =>
        Assert.Equal(Graph, Files.LoadAs("clashes.csv", Files.Utf8(text)).Show());

    [Fact]
    public void A_Western_code_page_reads_with_a_warning()
    {
        byte[] bytes = CodePage(1252).GetBytes(Clean);
        var document = Files.Load(bytes);

        Assert.Equal(Graph, document.Show());
        document.AssertWarns("Windows-1252");
        Files.AssertRefused("UTF-8", () => Files.Load(bytes, new() { Encoding = Encoding.UTF8 }));
    }

    [Theory]
    [InlineData(1251, "Физика")]
    [InlineData(936, "物理")]
    public void Another_code_page_needs_the_option(int codePage, string name)
    {
        byte[] bytes = CodePage(codePage).GetBytes($"source,target\n{name},Law\n");

        Assert.Equal(2, Files.AssertRefused("GraphReadOptions.Encoding", () => Files.Load(bytes)).LineNumber);
        Assert.Equal($"{name}-Law", Files.Load(bytes, new() { Encoding = CodePage(codePage) }).Show());
    }

    [Fact]
    public void Damaged_text_is_refused_and_not_garbled()
    {
        Files.AssertRefused("Line 2: A name is damaged", () => Files.Load([.. "a,b\nZoë"u8, 0xFF, .. ",b\n"u8]));
        Files.AssertRefused("text is damaged", () => Files.Load([0xFF, 0xFE, (byte)'a', 0, 0, 0xD8, (byte)'b', 0]));
        Files.AssertRefused("zero bytes", () => Files.Load("a,b\nc\0,d\n"));
        Files.AssertRefused("empty", () => Files.Load("\uFEFF \r\n"));
    }

    [Theory]
    [InlineData("504B0304", "workbook")]
    [InlineData("D0CF11E0", "workbook")]
    [InlineData("FD377A585A", "xz")]
    [InlineData("377ABCAF", "7z")]
    [InlineData("28B52FFD", "Zstandard")]
    [InlineData("425A6839314159", "bzip2")]
    public void An_archive_is_named(string start, string kind) =>
        Files.AssertRefused(kind, () => Files.Load(Convert.FromHexString(start)));

    [Fact]
    public void A_file_that_a_spreadsheet_holds_open_reads()
    {
        using var folder = new TempFolder();
        File.WriteAllText(folder.PathOf("open.csv"), Clean);
        using var held = new FileStream(folder.PathOf("open.csv"), FileMode.Open, FileAccess.ReadWrite, FileShare.Read);

        Assert.Equal(Graph, GraphFile.Load(folder.PathOf("open.csv")).Show());
    }

    private static Encoding CodePage(int number) => CodePagesEncodingProvider.Instance.GetEncoding(number)!;
}
