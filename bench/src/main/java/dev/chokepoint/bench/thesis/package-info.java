/** The experiments of Chauhan (2019, chapter 5), and the speed of their methods. */
package dev.chokepoint.bench.thesis;
