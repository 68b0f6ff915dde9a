namespace GraphColoring.Evolutionary.Tests;

/// <summary>The stored form of a problem with terms, a palette, rooms or demands.</summary>
public sealed class ExtendedLayoutTests
{
    private static readonly NumberedProblem Problem =
        new ProblemReader<string>(EveryTerm.Graph, EveryTerm.Problem).Read();

    private static readonly byte[] Bytes = Checkpoint.Bytes(new StatedProblem(Problem).Write);

    [Fact]
    public void The_tests_problem_has_every_kind_of_term() =>
        Assert.Equal(
            TermKinds.Names.Except(["star", "acyclic", "heaviest"]).Order(),
            EveryTerm.Problem.Terms!.Select(term => term.Kind).Order());

    [Fact]
    public void A_problem_keeps_its_stored_bytes() =>
        Assert.Equal(File.ReadAllBytes(Path.Combine(AppContext.BaseDirectory, "Stored", "extended-v1.problem")), Bytes);

    [Fact]
    public void A_problem_arrives_as_it_left()
    {
        var arrived = Read(Bytes, EveryTerm.Own, EveryTerm.Pair);

        Assert.Equal(Bytes, Checkpoint.Bytes(arrived.Write));
        Assert.Equal(new StatedProblem(Problem).Settings, arrived.Settings);
    }

    [Fact]
    public void A_function_must_be_known_by_its_name_with_the_same_sets()
    {
        var shorter = Term.Own<string>([["n1"]], _ => 0) with { Name = "Days" };

        Assert.Contains("'Days'", Assert.Throws<InvalidDataException>(() => Read(Bytes, EveryTerm.Pair)).Message);
        Assert.Contains(
            "other sets", Assert.Throws<InvalidDataException>(() => Read(Bytes, EveryTerm.Pair, shorter)).Message);
    }

    [Fact]
    public void Damaged_bytes_are_refused_or_give_a_valid_problem()
    {
        var random = new Random(1);
        for (int trial = 0; trial < 3000; trial++)
        {
            byte[] damaged = [.. Bytes];

            // The tables of costs in the middle take most of the bytes, and almost any value will do there.
            int place = random.Next(-2000, 1500);
            damaged[place < 0 ? Bytes.Length + place : place] = (byte)random.Next(trial % 2 == 0 ? 4 : 256);

            var refusal = Record.Exception(() => Read(damaged, EveryTerm.Own, EveryTerm.Pair));

            Assert.True(
                refusal is null or InvalidDataException or IOException or FormatException or ArgumentException
                    or OverflowException,
                $"{refusal}");
        }
    }

    private static StatedProblem Read(byte[] bytes, params Term[] known)
    {
        using var reader = new BinaryReader(new MemoryStream(bytes));
        return (StatedProblem)StatedProblem.Read(reader, known);
    }
}
