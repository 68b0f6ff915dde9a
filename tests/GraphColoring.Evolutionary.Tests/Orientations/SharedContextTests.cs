namespace GraphColoring.Evolutionary.Tests;

public class SharedContextTests
{
    private static readonly AcyclicOrientation Parent = Arcs.RandomOrientation(Presets.HardGraph, seed: 1);

    public static TheoryData<int> Searches => [.. Enumerable.Range(0, new EvolveAOOptions().LocalSearches.Count)];

    [Theory]
    [MemberData(nameof(Searches))]
    public void A_search_refuses_a_context_that_is_in_use_and_takes_it_once_it_is_free(int index)
    {
        var search = new EvolveAOOptions().LocalSearches[index];
        var context = new OperatorContext(seed: 1);

        using (context.Workspace.Lease())
        {
            var error = Assert.Throws<InvalidOperationException>(() => search.Apply([Parent], context));
            Assert.Contains("Two threads are using one OperatorContext", error.Message);
        }

        Check.Proper(Parent.Graph, search.Apply([Parent], context).ToColoring());
    }

    [Fact]
    public void Threads_that_share_a_context_get_a_proper_child_or_that_error()
    {
        var context = new OperatorContext(seed: 1) { TargetColors = 12, MoveBudget = 5000 };
        var searches = new EvolveAOOptions().LocalSearches;

        Parallel.For(0, 400, call =>
        {
            try
            {
                Check.Proper(Parent.Graph, searches[call % searches.Count].Apply([Parent], context).ToColoring());
            }
            catch (InvalidOperationException error)
            {
                Assert.Contains("one OperatorContext", error.Message);
            }
        });
    }
}
