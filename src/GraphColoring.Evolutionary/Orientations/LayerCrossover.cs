using System.Runtime.CompilerServices;

namespace GraphColoring.Evolutionary;

/// <summary>Galinier and Hao's greedy partition crossover, on layers. It takes time in n + k².</summary>
internal sealed class LayerCrossover : IOperator<AcyclicOrientation>, IBuiltInOperator
{
    public string Id => "LayerCrossover";

    public AcyclicOrientation Apply(IReadOnlyList<AcyclicOrientation> parents, OperatorContext context)
    {
        Operators.CheckArguments(this, parents, 2, context);
        var graph = parents[0].Graph;
        if (parents[1].Graph != graph)
        {
            throw new ArgumentException("The parents are orientations of different graphs.", nameof(parents));
        }

        int k = Math.Min(context.TargetColors ?? parents[0].LongestPathLength, graph.NodeCount);
        Donor giver = new(parents[0], k), other = new(parents[1], k);
        int[] child = FirstFit.Blank(graph.NodeCount);
        for (int layer = 0; layer < k; layer++, (giver, other) = (other, giver))
        {
            giver.Give(giver.Largest(ref context.Stream), child, layer, other);
        }

        return PartialLayers.ToOrientation(graph, child, k);
    }

    /// <summary>A parent's lowest k layers, and how many nodes of each the child does not have yet.</summary>
    private sealed class Donor
    {
        private readonly int[] _layers;
        private readonly Buckets _nodes;
        private readonly int[] _left;

        public Donor(AcyclicOrientation parent, int k)
        {
            _layers = PartialLayers.Capped(parent, k);
            _nodes = new Buckets(_layers, k + 1);
            _left = new int[k + 1];
            for (int layer = 0; layer < k; layer++)
            {
                _left[layer] = _nodes[layer].Length;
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
                    other._left[other._layers[node]]--;
                }
            }

            _left[layer] = 0;
        }
    }
}
