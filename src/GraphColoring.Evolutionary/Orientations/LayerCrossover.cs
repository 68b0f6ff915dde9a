using System.Runtime.CompilerServices;

namespace GraphColoring.Evolutionary;

/// <summary>Galinier and Hao's greedy partition crossover, on layers. It takes time in n + k².</summary>
/// <remarks>A node of high degree counts for a little more, so that the nodes left over are easy to place.</remarks>
internal sealed class LayerCrossover : IOperator<AcyclicOrientation>, IBuiltInOperator
{
    public string Id => "LayerCrossover";

    public AcyclicOrientation Apply(IReadOnlyList<AcyclicOrientation> parents, OperatorContext context)
    {
        var graph = this.CheckParents(parents, context);
        int k = Math.Min(context.TargetColors ?? parents[0].LongestPathLength, graph.NodeCount);
        int[] worths = NodeWorths.Of(graph);
        Donor giver = new(parents[0], k, worths), other = new(parents[1], k, worths);
        int[] child = FirstFit.Blank(graph.NodeCount);
        for (int layer = 0; layer < k; layer++, (giver, other) = (other, giver))
        {
            giver.Give(giver.Largest(ref context.Stream), child, layer, other);
        }

        return PartialLayers.ToOrientation(graph, child, k);
    }

    /// <summary>A parent's lowest k layers, and for each the worth of the nodes that the child still lacks.</summary>
    private sealed class Donor
    {
        private readonly int[] _worths;
        private readonly int[] _layers;
        private readonly Buckets _nodes;
        private readonly long[] _left;

        [MethodImpl(MethodImplOptions.AggressiveOptimization)]
        public Donor(AcyclicOrientation parent, int k, int[] worths)
        {
            _worths = worths;
            _layers = PartialLayers.Capped(parent, k);
            _nodes = new Buckets(_layers, k + 1);
            _left = new long[k + 1];
            for (int node = 0; node < _layers.Length; node++)
            {
                _left[_layers[node]] += worths[node];
            }
        }

        [MethodImpl(MethodImplOptions.AggressiveOptimization)]
        public int Largest(ref RandomStream random)
        {
            int largest = 0;
            int ties = 1;
            for (int layer = 1; layer < _left.Length - 1; layer++)
            {
                if (_left[layer] >= _left[largest])
                {
                    ties = _left[layer] > _left[largest] ? 1 : ties + 1;
                    largest = random.Next(ties) == 0 ? layer : largest;
                }
            }

            return largest;
        }

        [MethodImpl(MethodImplOptions.AggressiveOptimization)]
        public void Give(int layer, int[] child, int childLayer, Donor other)
        {
            foreach (int node in _nodes[layer])
            {
                if (child[node] == FirstFit.Uncolored)
                {
                    child[node] = childLayer;
                    other._left[other._layers[node]] -= _worths[node];
                }
            }

            _left[layer] = 0;
        }
    }
}
