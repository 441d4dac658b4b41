// Draws a file of x0 y0 x1 y1 rows with cv::line, saves the pixels, and prints passes a second.
#include <chrono>
#include <fstream>
#include <iostream>
#include <opencv2/imgproc.hpp>
#include <vector>

int main(int, char** argv) {
  std::vector<cv::Vec4i> lines;
  std::ifstream in(argv[1]);
  for (cv::Vec4i l; in >> l[0] >> l[1] >> l[2] >> l[3];) lines.push_back(l);

  cv::Mat image = cv::Mat::zeros(1000, 1000, CV_8UC1);
  auto draw = [&] {
    int index = 0;
    for (const auto& l : lines) cv::line(image, {l[0], l[1]}, {l[2], l[3]}, 1 + index++ % 255, 1, cv::LINE_8);
  };
  draw();
  std::ofstream(std::string(argv[1]) + ".raw", std::ios::binary).write(image.ptr<char>(), image.total());

  auto start = std::chrono::steady_clock::now();
  std::chrono::duration<double> elapsed{};
  int passes = 0;
  for (; elapsed.count() < 3; elapsed = std::chrono::steady_clock::now() - start, passes++) draw();
  std::cout << passes / elapsed.count() << "\n";
}
