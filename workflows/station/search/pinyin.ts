import { pinyin } from 'pinyin-pro';
import { memoised } from '../../base/text/memo.ts';
import { lettersAndDigits } from './fold.ts';

/**
 * Characters that are read two ways in the names of places, firms and machines. The library's guess from context is
 * often wrong there (秸秆还田, 4行) and so is a reader's, so both are filed. Its full lists would add archaic readings.
 */
const POLYPHONES = new Map(
  `重zhong/chong 长chang/zhang 行xing/hang 乐le/yue 厦xia/sha 藏zang/cang 单dan/shan 朝chao/zhao 蚌beng/bang 六liu/lu
  番fan/pan 调tiao/diao 传chuan/zhuan 都du/dou 薄bo/bao 剥bo/bao 削xiao/xue 轧zha/ya 壳ke/qiao 圈quan/juan 畜xu/chu
  曾zeng/ceng 解jie/xie 查cha/zha 还huan/hai 耙ba/pa 铣xi/xian 刨bao/pao 泊bo/po 莞guan/wan 茄qie/jia 给gei/ji
  弹tan/dan 模mo/mu 区qu/ou 仇qiu/chou 朴pu/piao 参shen/can 校xiao/jiao 柏bai/bo 尉wei/yu 涡wo/guo 浚jun/xun
  泌mi/bi 枞zong/cong 翟zhai/di 什shi/shen 扎zha/za 埔pu/bu 堡bao/bu 勒le/lei 塞sai/se 色se/shai 铅qian/yan`
    .split(/\s+/)
    .map((entry) => [entry.slice(0, 1), entry.slice(1).split('/')]),
);

/** The readings of each character of the folded name, the likeliest first: `chong/zhong qing`. Ü is v or u. */
export const readingsOf: (name: string) => string = memoised(50_000, (name) => {
  const characters = [...lettersAndDigits(name)];
  const inContext = pinyin(characters.join(''), { toneType: 'none', type: 'array', v: true });
  const readings = characters.map((character, index) => {
    const guess = lettersAndDigits(inContext[index] ?? '') || character;
    const plain = guess === character ? [] : [guess.replace('v', 'u')];
    return [...new Set([guess, ...plain, ...(POLYPHONES.get(character) ?? [])])].join('/');
  });
  return readings.join(' ');
});
