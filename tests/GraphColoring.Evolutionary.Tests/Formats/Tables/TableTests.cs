namespace GraphColoring.Evolutionary.Tests;

/// <summary>Edge lists, groups and memberships, and how they are told apart.</summary>
public class TableTests
{
    [Theory]
    [InlineData("# Nodes: 3 Edges: 2\n# FromNodeId\tToNodeId\n30\t4\n4\t1000\n", "4-30 4-1000")]
    [InlineData("% note\n1 2\n2\t3\n", "1-2 2-3")]
    [InlineData("b,10\nb,9\n10,99999999999\n", "9-b 10-99999999999 10-b")]
    [InlineData("New York,Boston\nNew York,Rome\nOslo,\n", "New York-Boston New York-Rome Oslo")]
    [InlineData("\"a,\"\"1\"\"\",\"b\r\nc\"\r\n\"b\r\nc\",d\r\n", "a,\"1\"-b\r\nc b\r\nc-d")]
    [InlineData("a|b\nb|c\n", "a-b b-c")]
    [InlineData("a b {}\nb c {'weight': 2, 'kind': 'x'}\n", "a-b b-c")]
    [InlineData("1 2 0.5\n2 3 1.5\n", "1-2 2-3")]
    [InlineData("1 2 5\n2 3 7\n1 3 5\n", "1-2 1-3 2-3")]
    [InlineData("id,label,target,source\n1,x,b,a\n2,y,c,b\n", "a-b b-c")]
    [InlineData(",source,target\n0,a,b\n1,b,c\n", "a-b b-c")]
    [InlineData("u,v\na,b\nb,c\n", "a-b b-c")]
    [InlineData("Exam B\tExam A\nArt\tLaw\nLaw\tMaths\n", "Art-Law Law-Maths")]
    [InlineData("Room 1,Room 2\nRoom 3,Room 4\n", "Room 1-Room 2 Room 3-Room 4")]
    [InlineData("start,end\nstart,a\n", "start-end start-a")]
    [InlineData("from,to\n1,2.0\n2,3.0\n4,\n", "1-2 2-3 4")]
    [InlineData("1.000000000000000000e+00 2.000000000000000000e+00\n2E+00 1.2E+01\n", "1-2 2-12")]
    [InlineData("1.000;1\n1;2\n", "1-2 1-1.000")]
    public void An_edge_list_is_recognised(string text, string graph) =>
        Assert.Equal((GraphFormat.EdgeList, graph), (Files.Load(text).Format, Files.Load(text).Show()));

    [Theory]
    [InlineData("a,b,c\na,d\nd,c,b\n", "a-b a-c a-d b-c b-d c-d")]
    [InlineData("Exam A,Exam B,Exam C\nArt,Law,Maths\nLaw,Music,\n", "Art-Law Art-Maths Law-Maths Law-Music")]
    [InlineData("Student,Exam 1,Exam 2,Exam 3,Year\nAl,a,b,c,1\nBo,a,d,,2\nCy,e,,,1\n", "a-b a-c a-d b-c e")]
    [InlineData("Student,Exams\nAl,a,b,c\nBo,a,d\n", "a-b a-c a-d b-c")]
    public void Groups_are_recognised(string text, string graph) =>
        Assert.Equal((GraphFormat.Groups, graph), (Files.Load(text).Format, Files.Load(text).Show()));

    [Theory]
    [InlineData("Student ID,Exam Code\n1,a\n2,b\n1,b\n2,c\n3,d\n")]
    [InlineData("Course;Year;Pupil\na;1;Al\nb;1;Al\nb;2;Bo\nc;2;Bo\nd;2;\n;2;Cy\n")]
    public void Memberships_are_recognised(string text) =>
        Assert.Equal((GraphFormat.Memberships, "a-b b-c d"), (Files.Load(text).Format, Files.Load(text).Show()));

    [Theory]
    [InlineData("edges.COL")]
    [InlineData("edges.mtx")]
    [InlineData("edges.graph.gz")]
    [InlineData("edges.graphml")]
    [InlineData("edges.net")]
    public void An_extension_is_only_a_hint(string name) =>
        Assert.Equal("1-2 2-3 3-4", Files.LoadAs(name, Files.Utf8("1 2\n2 3\n3 4\n")).Show());

    [Fact]
    public void A_quoted_cell_may_run_past_the_part_that_detection_sees()
    {
        string name = string.Join('\n', Enumerable.Repeat("line", 20_000));

        Assert.Equal(["a", "b", name], Files.Load($"source,target\na,b\nb,\"{name}\"\n").Graph.Nodes);
    }

    [Theory]
    [InlineData("source,target", false)]
    [InlineData("To Node,From Node", false)]
    [InlineData("Student,Exam", false)]
    [InlineData("u,v", true)]
    [InlineData("start,end", true)]
    public void A_header_is_reported_only_if_it_could_be_data(string header, bool isReported) => Assert.Equal(
        isReported,
        Files.Load($"{header}\na,b\na,c\n").Warnings.Any(text => text.Contains("a header", StringComparison.Ordinal)));

    [Fact]
    public void A_stu_file_is_groups_whose_names_keep_their_zeros() =>
        Assert.Equal("0001-0002 0003", Files.LoadAs("exams.stu", Files.Utf8("0002 0001\n0003\n0001 0001\n")).Show());

    [Theory]
    [InlineData("a,b\nb,b\n", "Line 2: A self-loop")]
    [InlineData("1 2 0.5 7\n2 3 0.5 8\n", "Line 1: Cells other than the two names")]
    [InlineData("1 2\n3\n", "Line 2: A row with one name")]
    [InlineData("Clashes,\na,b\nb,c\n", "Line 1: The first row has one name")]
    [InlineData("1 2\n#3 4\n", "taken for a comment")]
    [InlineData("a,b\n#c,a\n", "read as names")]
    [InlineData("# Nodes: 5 Edges: 1\n1 2\n", "states 5 nodes")]
    [InlineData("Al,Art\nAl,Law\nBo,Art\n", "Memberships")]
    [InlineData("Left one,Right one\na,b\nb,c\n", "or a header")]
    [InlineData("1,2\n2,3\n3,4\n4,x\n", "Most nodes are numbers")]
    [InlineData("Art,Law\nLaw,ART\n", "nearly agree")]
    [InlineData("Art,Law\nLaw,Art.\n", "nearly agree")]
    [InlineData("Art,Law\nLaw,Ａｒｔ\n", "nearly agree")]
    [InlineData("1,2\n2,01\n", "nearly agree")]
    [InlineData("source,target,weight\na,b,1\nTotal,,1\n", "Line 3: 'Total' looks like a total")]
    [InlineData("source,target\na,b\n#N/A,b\n", "'#N/A' looks like")]
    [InlineData("student,exam\n1.23457E+11,a\n1.23457E+11,b\n", "a spreadsheet rounded")]
    [InlineData("student,exams\nAl,a b\nBo,b c\n", "a cell of its own")]
    [InlineData("Student,Exam 1,Exam 2,Exam 3\nAl,a,b,c\n", "from 'Exam 1' on")]
    public void What_is_dropped_or_doubtful_is_reported(string text, string warning) =>
        Files.Load(text).AssertWarns(warning);

    [Theory]
    [InlineData("1 2 3\n2 3 4\n1 4 2\n", "GraphReadOptions.Format")]
    [InlineData("Kurs,Gegner\na,b\nb,c\nc,d\nd,a\n", "GraphReadOptions.HasHeader")]
    [InlineData("source,target\n", "no rows of data")]
    [InlineData("1-2\n2-3\n", "GraphReadOptions.Separator")]
    [InlineData("(1, 2)\n(2, 3)\n", "tuples")]
    [InlineData("a,b\nb,\"c\nd,e\n", "Line 2: A quote opens here")]
    [InlineData("# Nodes: 3 Edges: 3\n1 2\n2 3\n", "cut short")]
    [InlineData("{\"nodes\": []}", "JSON")]
    public void What_is_ambiguous_or_foreign_is_refused_with_the_way_out(string text, string cause) =>
        Files.AssertRefused(cause, () => Files.Load(text));

    [Fact]
    public void Options_settle_what_is_ambiguous()
    {
        const string triples = "1 2 3\n2 3 4\n", counted = "4 3\n1 2\n2 3\n1 4\n";
        const string wide = "Nr,Wer,Was\n1,Al,a\n2,Al,b\n";
        GraphReadOptions members = new() { Format = GraphFormat.Memberships };

        Assert.Equal("1-2 2-3", Files.Load(triples, new() { Format = GraphFormat.EdgeList }).Show());
        Assert.Equal("1-2 1-3 2-3 2-4 3-4", Files.Load(triples, new() { Format = GraphFormat.Groups }).Show());
        Assert.Equal("1-3 2-4", Files.Load(triples, new() { Columns = ("1", "3") }).Show());
        Assert.Equal("1-2 1-4 2-3", Files.Load(counted, new() { HasHeader = true }).Show());
        Assert.Equal("1-2 1-4 2-3 3-4", Files.Load(counted, new() { HasHeader = false }).Show());
        Assert.Equal("1-2 2-3", Files.Load("1-2\n2-3\n", new() { Separator = '-' }).Show());
        Assert.Equal("a-b", Files.Load(wide, members with { Columns = ("wer", "Was") }).Show());
        Files.AssertRefused("no such column", () => Files.Load(wide, members with { Columns = ("Wer", "Wo") }));
    }

    [Theory]
    [InlineData(" ", "\n")]
    [InlineData("\t", "\r\n")]
    [InlineData(",", ",0.5\n")]
    [InlineData(";", ";0,5\r\n")]
    public void Numbers_of_every_length_read_alike_in_a_long_file(string separator, string end)
    {
        var random = new Random(1);
        long Number() => random.NextInt64((long)Math.Pow(10, random.Next(1, 12)));
        var edges = Enumerable.Range(0, 8000).Select(_ => (First: Number(), Second: Number()))
            .Where(edge => edge.First < edge.Second).ToList();

        var graph = Files.Load(string.Concat(edges.Select(edge => $"{edge.First}{separator}{edge.Second}{end}"))).Graph;

        Assert.Equal(edges.Distinct().Order().Select(edge => ($"{edge.First}", $"{edge.Second}")), graph.Edges);
    }
}
